import type { Algorithm } from './algorithm.js';
import { DIGITS, modulo } from './arithmetic.js';
import { folded } from './folded.js';

/** The product in D5, where 0 to 4 are rotations and 5 to 9 reflections. */
export function multiply(left: number, right: number): number {
  const turn = modulo(left < 5 ? left + right : left - right, 5);
  return left < 5 === right < 5 ? turn : turn + 5;
}

/** Returns a function that sends a digit through the permutation a number of times. */
export function powersOf(permutation: string): (digit: number, times: number) => number {
  const powers = [DIGITS];
  for (;;) {
    const next = [...powers.at(-1)!].map((digit) => permutation[Number(digit)]).join('');
    if (next === DIGITS) break;
    powers.push(next);
  }
  return (digit, times) => Number(powers[modulo(times, powers.length)]![digit]);
}

export interface DihedralSettings {
  /** The images of 0 to 9, such as Verhoeff's `'1576283094'`. */
  permutation: string | readonly number[];
  /** How many times a place, counted from 0 at the left, is permuted. Rises from 1 by default. */
  power?: (place: number, bodyLength: number) => number;
}

/** Verhoeff's family, multiplied from left to right, with the check digit left unpermuted. */
export function dihedral({
  permutation,
  power = (place) => place + 1,
}: DihedralSettings): Algorithm {
  const images = Array.from<string | number>(permutation ?? '').join('');
  if ([...images].sort().join('') !== DIGITS) {
    throw new RangeError(`A permutation holds each digit from 0 to 9 once, unlike "${images}".`);
  }
  const permute = powersOf(images);
  return folded((state, digit, place, length) =>
    multiply(state, place === length - 1 ? digit : permute(digit, power(place, length - 1))),
  );
}
