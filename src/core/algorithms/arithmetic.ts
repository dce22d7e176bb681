export const DIGITS = '0123456789';
export const LETTERS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZ';

/** The digit at a place, or `NaN`, which then spoils any sum that it joins. */
export function digitAt(characters: string, place: number): number {
  const digit = characters.charCodeAt(place) - 48;
  return digit >= 0 && digit <= 9 ? digit : NaN;
}

/** The number that the two digits from `place` spell. */
export function pairAt(characters: string, place: number): number {
  return digitAt(characters, place) * 10 + digitAt(characters, place + 1);
}

export function twoDigits(number: number): string {
  return String(number).padStart(2, '0');
}

export function range(first: number, last: number): number[] {
  return Array.from({ length: last - first + 1 }, (_, offset) => first + offset);
}

/** Like `%`, but never negative. */
export function modulo(number: number, modulus: number): number {
  const rest = number % modulus;
  return rest < 0 ? rest + modulus : rest;
}

/** Digits times weights, from the left, over as many places as there are weights. */
export function weightedSum(digits: string, weights: readonly number[]): number {
  let sum = 0;
  for (let place = 0; place < weights.length; place++) {
    sum += digitAt(digits, place) * weights[place]!;
  }
  return sum;
}

/**
 * The remainder of a number of any length, in which A to Z read as 10 to 35.
 * `carry` is the remainder of whatever stands before it.
 */
export function remainderOf(
  characters: string,
  modulus: number,
  start = 0,
  end = characters.length,
  carry = 0,
): number {
  for (let place = start; place < end; place++) {
    const code = characters.charCodeAt(place);
    if (code >= 48 && code <= 57) carry = carry * 10 + code - 48;
    else if (code >= 65 && code <= 90) carry = carry * 100 + code - 55;
    else return NaN;
    // Division is slow, so it waits until the next step could outgrow a small integer.
    if (carry > 1e7) carry %= modulus;
  }
  return carry % modulus;
}
