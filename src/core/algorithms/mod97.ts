import type { Algorithm } from './algorithm.js';
import { pairAt, remainderOf, twoDigits } from './arithmetic.js';

const of = (characters: string): number => remainderOf(characters, 97);

/** ISO 7064 MOD 97-10. In the body, A to Z read as 10 to 35. */
export const mod97: Algorithm = {
  isValid: (characters) =>
    typeof characters === 'string' &&
    characters.length > 2 &&
    pairAt(characters, characters.length - 2) >= 0 &&
    of(characters) === 1,
  compute(body) {
    const rest = typeof body === 'string' && body ? of(`${body}00`) : NaN;
    return rest >= 0 ? twoDigits(98 - rest) : undefined;
  },
  anatomy: { checkLength: 2, sums: [{ modulus: 97, of }] },
};
