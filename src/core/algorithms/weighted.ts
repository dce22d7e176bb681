import type { Algorithm } from './algorithm.js';
import { DIGITS, modulo } from './arithmetic.js';
import { requireAlphabet, requireInteger } from './settings.js';
import { singleCheck } from './single-check.js';

export interface WeightedSettings {
  /** One for every place, the check character included. */
  weights: readonly number[];
  modulus: number;
  /** A character counts as its index. Without it: digits, and X, Y, Z for checks 10 to 12. */
  alphabet?: string;
}

/** The weighted sum of all places is a multiple of the modulus. */
export function weighted({ weights, modulus, alphabet }: WeightedSettings): Algorithm {
  requireInteger('The modulus', modulus, 2, 1e6);
  requireInteger('The number of weights', weights?.length, 2, 256);
  for (const weight of weights) requireInteger('A weight', weight, -1e6, 1e6);
  if (alphabet !== undefined) requireAlphabet(alphabet);

  const checkLetters = alphabet ? '' : 'XYZ'.slice(0, Math.max(modulus - 10, 0));
  const bodyValues = alphabet ?? DIGITS;
  const checkValues = bodyValues + checkLetters;

  function of(characters: string): number {
    if (characters.length !== weights.length) return NaN;
    let sum = 0;
    for (let place = 0; place < weights.length; place++) {
      let value = characters.charCodeAt(place) - 48;
      if (alphabet || value < 0 || value > 9) {
        const values = place === weights.length - 1 ? checkValues : bodyValues;
        value = values.indexOf(characters[place]!);
        if (value < 0) return NaN;
      }
      sum += value * weights[place]!;
    }
    return modulo(sum, modulus);
  }

  return singleCheck((characters) => of(characters) === 0, {
    alphabet,
    checkLetters,
    sums: [{ modulus, of }],
  });
}
