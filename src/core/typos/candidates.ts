import type { Scheme } from '../scheme.js';
import { isDigit, readingsOf, TWO_SLIP_ODDS, type Reading, type TypoKind } from './error-model.js';
import { alphabetOf, replaceAt } from './look-alikes.js';
import { roomIn } from './room.js';

/** A valid number that is one slip away. */
export interface Candidate {
  kind: TypoKind;
  /** Places in what was typed. For a missing character, the place after the gap, or the last. */
  at: number[];
  value: string;
  /** What these leave of 1 is the chance that none of them was meant. */
  probability: number;
}

/** Assumed odds of a number that draws a warning, such as one of an unusual length. */
const WARNED_ODDS = 0.02;
/** How much is probed, in characters, so that a long number takes no longer than a short one. */
const ROUGHLY = 7000;
const CLOSELY = 40_000;
/** Above this probability a repair is in sight, and chance in the probes must not decide it. */
const NEARLY_SURE = 0.9;

/**
 * The weight of "none of these": how well two slips at once explain the text. It is measured by
 * changing a further digit in the readings, so a weak check leaves more doubt than a strong one,
 * whatever the scheme.
 */
function weightOfNone(
  readings: Reading[],
  isValid: (value: string) => boolean,
  characters: number,
): number {
  const probes = characters / readings[0]!.value.length;
  const step = readings.reduce((sum, { weight }) => sum + weight, 0) / probes;
  // Seeded, so that the same text always gets the same answer.
  let seed = 1;
  const random = (limit: number): number => (seed = (seed * 48271) % 0x7fffffff) % limit;
  // No pass in the sample does not mean that there is none.
  let passes = 0.5;
  let due = 0;
  for (const { value, weight } of readings) {
    for (due += weight; due >= step; due -= step) {
      const place = random(value.length);
      if (!isDigit(value[place])) continue;
      const digit = (Number(value[place]) + 1 + random(9)) % 10;
      if (isValid(replaceAt(value, place, String(digit)))) passes++;
    }
  }
  return passes * step * TWO_SLIP_ODDS;
}

/** The valid numbers one slip away from what was typed, likeliest first. */
export function findCandidates<Options>(
  scheme: Scheme<unknown, Options>,
  typed: string,
  strays: number[],
  options?: Options,
): Candidate[] {
  const readings = readingsOf(typed, alphabetOf(scheme), strays, roomIn(scheme, typed, options));
  const isValid = (value: string): boolean =>
    scheme.mayPass?.(value, options) !== false && scheme.isValid(value, options);

  const passing = readings
    .filter(({ value }) => isValid(value))
    .flatMap((reading) => {
      const result = scheme.parse(reading.value, options);
      return result.ok ? [{ reading, result }] : [];
    });
  const isAnyUnwarned = passing.some(({ result }) => !result.warnings.length);

  const merged = new Map<string, Reading>();
  for (const { reading, result } of passing) {
    const weight = reading.weight * (isAnyUnwarned && result.warnings.length ? WARNED_ODDS : 1);
    const known = merged.get(result.value) ?? { ...reading, weight: 0 };
    known.weight += weight;
    // In a run of one digit, any place may be the one too many or too few.
    known.at = [...new Set([...known.at, ...reading.at])];
    merged.set(result.value, known);
  }

  const ranked = [...merged].sort(([, a], [, b]) => b.weight - a.weight);
  const likeliestLength = ranked[0]?.[1].value.length;
  if (!likeliestLength) return [];
  // Two slips that lead to a candidate do not speak against it.
  const isOther = (value: string): boolean => isValid(value) && !merged.has(value);
  const rivals = readings.filter(({ value }) => value.length === likeliestLength);
  const explained = ranked.reduce((sum, [, { weight }]) => sum + weight, 0);
  let total = explained + weightOfNone(rivals, isOther, ROUGHLY);
  if (ranked[0]![1].weight > total * NEARLY_SURE)
    total = explained + weightOfNone(rivals, isOther, CLOSELY);
  return ranked.map(([value, { kind, at, weight }]) => ({
    kind,
    at,
    value,
    probability: weight / total,
  }));
}
