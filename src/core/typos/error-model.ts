// How people mistype, run backwards: from what was typed to all that may have been meant.
import { DIGITS } from '../algorithms/arithmetic.js';
import { replaceAt, twinsOf } from './look-alikes.js';
import { HEAD, type Room } from './room.js';

/**
 * The first six are Verhoeff's shares of the errors that keep the length. `missing` and `extra`
 * come on top, and make 17% of all slips, where studies find 10 to 25%. How those two divide, and
 * the share of `look-alike`, are assumptions.
 */
const SHARES = {
  'wrong-character': 0.791,
  swap: 0.102,
  'jump-swap': 0.008,
  twin: 0.005,
  phonetic: 0.005,
  'jump-twin': 0.003,
  missing: 0.12,
  extra: 0.08,
  'look-alike': 0.02,
};

export type TypoKind = keyof typeof SHARES;

/**
 * The odds of two slips against one. 8.6% of Verhoeff's errors are of no kind above. Two thirds
 * are assumed to be two slips, and the rest to stray too far to land beside a valid number.
 */
export const TWO_SLIP_ODDS = (0.086 * 2) / 3 / 0.914;

// Assumed odds of a slip against a plain one of its kind.
const LETTER_AMONG_LETTERS = 9 / 25;
const LETTER_AMONG_DIGITS = 0.02;
const DIGIT_FOR_LETTER_TWIN = 0.2;
const MISSING_FROM_RUN = 2;
const MISSING_AT_END = 3;
const LOST_LEADING_ZERO = 10;
const DOUBLED = 6;

/** A text that may have been meant. */
export interface Reading {
  kind: TypoKind;
  /** Places in what was typed. For a missing character, the place after the gap, or the last. */
  at: number[];
  value: string;
  weight: number;
}

export const isDigit = (character = ''): boolean => character >= '0' && character <= '9';

const oddsOf = (character: string, isNearLetter: boolean): number =>
  isDigit(character) ? 1 : isNearLetter ? LETTER_AMONG_LETTERS : LETTER_AMONG_DIGITS;

/** Adds a reading. Without a value, it only takes its part of its kind's share. */
type Add = (kind: TypoKind, at: number[], value: string | false, odds?: number) => void;

function addLookAlikes(add: Add, typed: string, alphabet: string, strays: number[]): void {
  typed.split('').forEach((character, place) => {
    const odds = isDigit(character) && !strays.includes(place) ? DIGIT_FOR_LETTER_TWIN : 1;
    for (const twin of twinsOf(character, alphabet)) {
      add('look-alike', [place], replaceAt(typed, place, twin), odds);
    }
  });
  if (strays.length < 2) return;
  // Whoever types O for 0 does so throughout, so all the strays together are one slip.
  let values = [typed];
  for (const place of strays) {
    const twins = twinsOf(typed[place]!, alphabet);
    values = values.flatMap((value) => twins.map((twin) => replaceAt(value, place, twin)));
    values = values.slice(0, 32);
  }
  for (const value of values) add('look-alike', strays, value);
}

function addReplacements(
  add: Add,
  typed: string,
  alphabet: string,
  place: number,
  takesLetter: boolean,
): void {
  const [a = '', b = '', c = ''] = typed.slice(place, place + 3).split('');
  const single = [place];
  const pair = [place, place + 1];
  const jump = [place, place + 2];
  const replace = (kind: TypoKind, at: number[], characters: string): void =>
    add(kind, at, replaceAt(typed, place, characters));

  for (const other of alphabet) {
    if (other === a) continue;
    const value = (takesLetter || other < 'A') && replaceAt(typed, place, other);
    add('wrong-character', single, value, oddsOf(other, !isDigit(a)));
    if (isDigit(other) !== isDigit(a)) continue;
    if (a === b) replace('twin', pair, other + other);
    if (a === c) replace('jump-twin', jump, other + b + other);
  }
  if (b && a !== b) replace('swap', pair, b + a);
  if (c && a !== c) replace('jump-swap', jump, c + b + a);
  // Fourteen for forty, and back.
  if (a === '1' && DIGITS.indexOf(b) > 1) replace('phonetic', pair, `${b}0`);
  if (b === '0' && DIGITS.indexOf(a) > 1) replace('phonetic', pair, `1${a}`);
}

function addMissing(add: Add, typed: string, alphabet: string, gap: number, fits: boolean): void {
  const neighbours = typed.slice(Math.max(gap - 1, 0), gap + 1);
  const isNearLetter = /\D/.test(neighbours);
  const at = [Math.min(gap, typed.length - 1)];
  for (const character of alphabet) {
    let odds = oddsOf(character, isNearLetter);
    if (neighbours.includes(character)) odds *= MISSING_FROM_RUN;
    if (gap === typed.length) odds *= MISSING_AT_END;
    if (gap === 0 && character === '0') odds *= LOST_LEADING_ZERO;
    add('missing', at, fits && typed.slice(0, gap) + character + typed.slice(gap), odds);
  }
}

/**
 * Every text that is one slip away. Each kind's share is divided among its readings.
 * @param strays The places whose characters the scheme does not allow there.
 */
export function readingsOf(
  typed: string,
  alphabet: string,
  strays: number[],
  { isFull, noLetters }: Room,
): Reading[] {
  const readings: Reading[] = [];
  const tallies = new Map(
    Object.entries(SHARES).map(([kind, share]) => [kind, { share, odds: 0 }]),
  );
  const add: Add = (kind, at, value, weight = 1) => {
    if (value) readings.push({ kind, at, value, weight });
    tallies.get(kind)!.odds += weight;
  };

  // First, because a look-alike is a wrong character too, and the better name for it.
  addLookAlikes(add, typed, alphabet, strays);
  for (let place = 0; place < typed.length; place++) {
    addReplacements(add, typed, alphabet, place, !noLetters.includes(place));
    const isDoubled = typed[place] === typed[place - 1] || typed[place] === typed[place + 1];
    add('extra', [place], typed.slice(0, place) + typed.slice(place + 1), isDoubled ? DOUBLED : 1);
  }
  for (let gap = 0; gap <= typed.length; gap++) {
    addMissing(add, typed, alphabet, gap, !isFull || gap < HEAD);
  }
  // A spreadsheet drops every leading zero, not just one.
  add('missing', [0], `00${typed}`);

  for (const reading of readings) {
    const { share, odds } = tallies.get(reading.kind)!;
    reading.weight *= share / odds;
  }
  return readings;
}
