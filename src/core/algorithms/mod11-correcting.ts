import type { Algorithm } from './algorithm.js';
import { DIGITS, range } from './arithmetic.js';
import { combine } from './combine.js';
import { weighted } from './weighted.js';

export interface CorrectingAlgorithm extends Algorithm {
  /** The valid characters that differ in one place at most, or `undefined` if there are none. */
  correct(characters: string): string | undefined;
}

const code = combine(
  weighted({ weights: [...Array<number>(10).fill(1), -1], modulus: 11 }),
  weighted({ weights: [...range(1, 10), -1], modulus: 11 }),
);

/** Ten digits, their sum mod 11, and their sum with weights 1 to 10 mod 11. */
export const mod11Correcting: CorrectingAlgorithm = {
  ...code,
  correct(characters) {
    if (typeof characters !== 'string' || characters.length !== 12) return undefined;
    // Valid words differ in three places or more, so the first match is the only one.
    for (let place = 0; place < characters.length; place++) {
      for (const character of `${DIGITS}X`) {
        const repaired = characters.slice(0, place) + character + characters.slice(place + 1);
        if (code.isValid(repaired)) return repaired;
      }
    }
    return undefined;
  },
};
