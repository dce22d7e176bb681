// Checks that a domestic account scheme shares with the IBAN of its country.
import { LETTERS, remainderOf, twoDigits, weightedSum } from '../../algorithms/arithmetic.js';

const RIB_LETTER_VALUES = '12345678912345678923456789';

export function ribKey(body: string): string {
  const digits = body.replace(/[A-Z]/g, (letter) => RIB_LETTER_VALUES[LETTERS.indexOf(letter)]!);
  return twoDigits(97 - remainderOf(`${digits}00`, 97));
}

export function isRib(rib: string): boolean {
  return ribKey(rib.slice(0, -2)) === rib.slice(-2);
}

const NORWEGIAN_WEIGHTS = [5, 4, 3, 2, 7, 6, 5, 4, 3, 2, 1];

/** The check of a Norwegian account, and the second check of a fødselsnummer. */
export function isNorwegianMod11(digits: string): boolean {
  return weightedSum(digits, NORWEGIAN_WEIGHTS) % 11 === 0;
}

const CZECH_WEIGHTS = [6, 3, 7, 9, 10, 5, 8, 4, 2, 1];

/** The check of a Czech or Slovak account's prefix, and of its number. */
export function isCzechPart(digits: string): boolean {
  return weightedSum(digits.padStart(10, '0'), CZECH_WEIGHTS) % 11 === 0;
}
