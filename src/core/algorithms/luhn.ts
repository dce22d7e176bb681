import type { Algorithm } from './algorithm.js';
import { requireAlphabet } from './settings.js';
import { singleCheck } from './single-check.js';

/** From the right, every second value is doubled and its two digits in `base` are added. */
function luhnSum(characters: string, base: number, alphabet?: string): number {
  let sum = 0;
  let doubled = false;
  for (let place = characters.length - 1; place >= 0; place--) {
    const value = alphabet
      ? alphabet.indexOf(characters[place]!)
      : characters.charCodeAt(place) - 48;
    if (value < 0 || value >= base) return NaN;
    // Arithmetic, not a branch: random digits defeat branch prediction.
    sum += doubled ? value * 2 - (base - 1) * Number(value * 2 >= base) : value;
    doubled = !doubled;
  }
  return sum % base;
}

export const luhn: Algorithm = singleCheck((digits) => luhnSum(digits, 10) === 0, {
  sums: [{ modulus: 10, of: (digits) => luhnSum(digits, 10) }],
});

/** Luhn over any alphabet, in which a character counts as its index. */
export function luhnModN(alphabet: string): Algorithm {
  requireAlphabet(alphabet);
  const of = (characters: string): number => luhnSum(characters, alphabet.length, alphabet);
  return singleCheck((characters) => of(characters) === 0, {
    alphabet,
    sums: [{ modulus: alphabet.length, of }],
  });
}
