import type { Algorithm } from '../core/algorithms/algorithm.js';
import { range } from '../core/algorithms/arithmetic.js';
import { requireInteger } from '../core/algorithms/settings.js';
import {
  isKeyOf,
  LOCAL_ERRORS,
  requireRoom,
  SCATTERED_ERRORS,
  type ErrorSettings,
  type Pattern,
  type SimulatedError,
} from './errors.js';

export interface SimulationSettings extends ErrorSettings<SimulatedError> {
  /** 10,000 by default. */
  trials?: number;
  /** The same seed gives the same rate. */
  seed?: number;
}

/** A whole number from 0 up to, but not including, the limit. */
type Random = (limit: number) => number;

/** Mistypes digits, or gives `undefined` if they do not suit the slip that it drew. */
type Mistype = (digits: number[]) => number[] | undefined;

/** Draws in a row that may fail before the settings are taken to allow no number at all. */
const MAX_FAILED_DRAWS = 200_000;
const MAX_CHECK_LENGTH = 8;

/** A counter, scrambled by MurmurHash3's finalizer. */
function seededRandom(seed: number): Random {
  let counter = Math.imul(seed, 0x2545f491);
  return (limit) => {
    let bits = (counter = (counter + 0x9e3779b9) | 0);
    bits = Math.imul(bits ^ (bits >>> 16), 0x85ebca6b);
    bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
    return Math.floor((((bits ^ (bits >>> 16)) >>> 0) / 2 ** 32) * limit);
  };
}

function checkLengthOf(algorithm: Algorithm, length: number, random: Random): number {
  for (let draw = 0; draw < 1000; draw++) {
    for (const checkLength of range(1, Math.min(MAX_CHECK_LENGTH, length - 1))) {
      const body = Array.from({ length: length - checkLength }, () => random(10)).join('');
      if (algorithm.compute(body)?.length === checkLength) return checkLength;
    }
  }
  throw new RangeError(`The algorithm makes no number of ${length} digits.`);
}

function slipMaker({ length, error, span = 2 }: SimulationSettings, random: Random): Mistype {
  const distinctPlaces = (count: number): number[] => {
    const places = range(0, length - 1);
    return range(1, count).flatMap(() => places.splice(random(places.length), 1));
  };
  if (isKeyOf(LOCAL_ERRORS, error)) return localSlipMaker(LOCAL_ERRORS[error](), random);
  return (digits) => {
    const typed = [...digits];
    if (isKeyOf(SCATTERED_ERRORS, error)) {
      for (const place of distinctPlaces(SCATTERED_ERRORS[error]))
        typed[place] = (digits[place]! + 1 + random(9)) % 10;
    } else if (error === 'any-swap') {
      const [first = 0, second = 0] = distinctPlaces(2);
      [typed[first], typed[second]] = [digits[second]!, digits[first]!];
    } else if (error === 'transfer') {
      const start = random(length - span + 1);
      typed.splice(start, 0, ...typed.splice(start + span - 1, 1));
    } else if (error === 'insert') typed.splice(random(length), 0, random(10));
    else typed.splice(random(length), 1);
    return [...typed, 0].slice(0, length);
  };
}

function localSlipMaker(patterns: Pattern[], random: Random): Mistype {
  const keyOf = (pattern: Pattern, digitAt: (offset: number) => number): string =>
    pattern.map((change, offset) => change && digitAt(offset)).join();
  const byMeant = new Map<string, Pattern[]>();
  for (const pattern of patterns) {
    const key = keyOf(pattern, (offset) => pattern[offset]![0]);
    byMeant.set(key, [...(byMeant.get(key) ?? []), pattern]);
  }
  const sample = patterns[0]!;
  return (digits) => {
    const start = random(digits.length - sample.length + 1);
    const fitting = byMeant.get(keyOf(sample, (offset) => digits[start + offset]!));
    const pattern = fitting?.[random(fitting.length)];
    return pattern && digits.map((digit, place) => pattern[place - start]?.[1] ?? digit);
  };
}

/**
 * Estimates the share of errors that any algorithm misses, from 0 to 1, by mistyping random valid
 * numbers. Numbers whose check is a letter, or does not exist, are passed over.
 */
export function simulate(algorithm: Algorithm, settings: SimulationSettings): number {
  const { length, trials = 10_000, seed = 1 } = settings;
  requireRoom(settings);
  requireInteger('The number of trials', trials, 1, 1e8);
  const random = seededRandom(seed);
  const bodyLength = length - checkLengthOf(algorithm, length, random);
  const mistype = slipMaker(settings, random);

  function drawTypo(): string {
    for (let draw = 0; draw < MAX_FAILED_DRAWS; draw++) {
      let meant = '';
      while (meant.length < bodyLength) meant += random(10);
      meant += algorithm.compute(meant) ?? 'none';
      const typed = /^\d+$/.test(meant) && mistype([...meant].map(Number))?.join('');
      if (typed && typed !== meant) return typed;
    }
    throw new RangeError(`No valid number of ${length} digits allows this error.`);
  }

  let undetected = 0;
  for (let trial = 0; trial < trials; trial++) if (algorithm.isValid(drawTypo())) undetected++;
  return undetected / trials;
}
