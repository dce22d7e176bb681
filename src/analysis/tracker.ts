// Follows a number and its mistyped twin through an algorithm at once, place by place.
import type { Algorithm, Step, Sum } from '../core/algorithms/algorithm.js';
import { modulo } from '../core/algorithms/arithmetic.js';

const MAX_STATES = 20_000;

/** Both numbers start in state 0. */
export interface Tracker {
  /** The state after a place that holds `meant` in one number and `typed` in the other. */
  advance(state: number, place: number, meant: number, typed: number): number;
  /** Whether the algorithm cannot tell the two apart. */
  isBlind(state: number): boolean;
  /** Whether only the places that differ matter. */
  isAdditive: boolean;
}

/** The state is the difference that the error makes to each sum, packed in mixed radix. */
function trackSums(sums: readonly Sum[], length: number): Tracker {
  const size = sums.reduce((product, { modulus }) => product * modulus, 1);
  if (size > MAX_STATES) {
    throw new RangeError(`Exact rates need a modulus of at most ${MAX_STATES}. Use simulate.`);
  }
  // What a digit adds at a place is read off the algorithm itself, from a number of zeros.
  const zeros = '0'.repeat(length);
  const terms = sums.map((sum) =>
    Array.from({ length: length * 10 }, (_, index) => {
      const place = Math.floor(index / 10);
      return sum.of(zeros.slice(0, place) + (index % 10) + zeros.slice(place + 1));
    }),
  );
  if (terms.flat().some(Number.isNaN)) {
    throw new RangeError(`The algorithm takes no number of ${length} digits.`);
  }
  return {
    isAdditive: true,
    isBlind: (state) => state === 0,
    advance(state, place, meant, typed) {
      let next = 0;
      let radix = 1;
      for (let index = 0; index < sums.length; index++) {
        const { modulus } = sums[index]!;
        const change = terms[index]![place * 10 + typed]! - terms[index]![place * 10 + meant]!;
        next += modulo(Math.floor(state / radix) + change, modulus) * radix;
        radix *= modulus;
      }
      return next;
    },
  };
}

/** The state is the pair of both numbers' states, as tens and units. */
function trackSteps(step: Step, length: number): Tracker {
  const table = Uint8Array.from({ length: length * 100 }, (_, index) =>
    step(Math.floor(index / 10) % 10, index % 10, Math.floor(index / 100), length),
  );
  return {
    isAdditive: false,
    isBlind: (state) => state % 11 === 0,
    advance: (state, place, meant, typed) =>
      table[place * 100 + state - (state % 10) + meant]! * 10 +
      table[place * 100 + (state % 10) * 10 + typed]!,
  };
}

export function trackerFor(algorithm: Algorithm, length: number): Tracker {
  const { sums, step } = algorithm.anatomy ?? {};
  if (sums) return trackSums(sums, length);
  if (step) return trackSteps(step, length);
  throw new TypeError('Exact rates need a built-in algorithm, or sums combined. Use simulate.');
}
