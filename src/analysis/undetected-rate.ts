import type { Algorithm } from '../core/algorithms/algorithm.js';
import { range } from '../core/algorithms/arithmetic.js';
import {
  isKeyOf,
  LOCAL_ERRORS,
  requireRoom,
  SCATTERED_ERRORS,
  UNCHANGED,
  WRONG,
  type Change,
  type ErrorSettings,
  type ExactError,
  type Pattern,
} from './errors.js';
import { trackerFor, type Tracker } from './tracker.js';

/** How many error patterns, so far, lead to each state. */
type Tally = Map<number, number>;

function add(tally: Tally, state: number, count: number): void {
  tally.set(state, (tally.get(state) ?? 0) + count);
}

/** Counts error patterns without listing them: a place at a time, by the state they lead to. */
class Counter {
  #undetected = 0;
  #total = 0;
  /** For each place, the states that right digits before it lead to. */
  #starts: Tally[] = [new Map([[0, 1]])];
  #tracker: Tracker;
  #length: number;

  constructor(tracker: Tracker, length: number) {
    this.#tracker = tracker;
    this.#length = length;
    for (let place = 0; place < length; place++)
      this.#starts.push(this.#pass(this.#starts[place]!, place));
  }

  get rate(): number {
    return this.#undetected / this.#total;
  }

  countLocal(patterns: Pattern[]): void {
    for (const pattern of patterns) {
      for (let start = 0; start + pattern.length <= this.#length; start++) {
        let tally = this.#starts[start]!;
        pattern.forEach((change, offset) => {
          tally = change
            ? this.#apply(tally, start + offset, [change])
            : this.#pass(tally, start + offset);
        });
        this.#record(tally);
      }
    }
  }

  countScattered(wrongDigits: number): void {
    // By how many wrong digits have been placed.
    const tallies = [this.#starts[0]!, ...range(1, wrongDigits).map((): Tally => new Map())];
    for (let place = 0; place < this.#length; place++) {
      for (let placed = wrongDigits; placed > 0; placed--) {
        tallies[placed] = this.#apply(
          tallies[placed - 1]!,
          place,
          WRONG,
          this.#pass(tallies[placed]!, place),
        );
      }
      tallies[0] = this.#starts[place + 1]!;
    }
    this.#record(tallies[wrongDigits]!);
  }

  countAnySwaps(): void {
    for (const [a, b] of WRONG) {
      // The patterns whose first place has been passed.
      let open: Tally = new Map();
      for (let place = 0; place < this.#length; place++) {
        this.#record(this.#apply(open, place, [[b, a]]));
        open = this.#apply(this.#starts[place]!, place, [[a, b]], this.#pass(open, place));
      }
    }
  }

  countTransfers(span: number): void {
    for (let start = 0; start + span <= this.#length; start++) {
      for (let moved = 0; moved < 10; moved++) {
        // By the digit that was meant at the last place, and so is typed at the next.
        let byCarried: Tally[] = range(0, 9).map((digit) =>
          digit === moved ? this.#starts[start]! : new Map(),
        );
        for (let place = start; place < start + span; place++) {
          const before = byCarried;
          byCarried = range(0, 9).map((meant) =>
            before.reduce(
              (next: Tally, tally, typed) => this.#apply(tally, place, [[meant, typed]], next),
              new Map(),
            ),
          );
        }
        this.#record(byCarried[moved]!);
        // A run of one digit is the same after the move, and so no error.
        this.#undetected--;
        this.#total--;
      }
    }
  }

  #apply(
    tally: Tally,
    place: number,
    changes: readonly Change[],
    next: Tally = new Map(),
    share = 1,
  ): Tally {
    for (const [state, count] of tally) {
      for (const [meant, typed] of changes) {
        add(next, this.#tracker.advance(state, place, meant, typed), count * share);
      }
    }
    return next;
  }

  /** A place without an error multiplies no pattern, so its ten digits share one count. */
  #pass(tally: Tally, place: number): Tally {
    return this.#tracker.isAdditive
      ? new Map(tally)
      : this.#apply(tally, place, UNCHANGED, new Map(), 0.1);
  }

  /** Later places cannot change the verdict: each digit only permutes the states. */
  #record(tally: Tally): void {
    for (const [state, count] of tally) {
      this.#total += count;
      if (this.#tracker.isBlind(state)) this.#undetected += count;
    }
  }
}

/**
 * The exact share of errors of one kind that an algorithm misses, from 0 to 1. Every choice of
 * places, and every pair of right and wrong digits in them, counts once.
 */
export function undetectedRate(algorithm: Algorithm, settings: ErrorSettings<ExactError>): number {
  const { length, error, span = 2 } = settings;
  requireRoom(settings);
  const counter = new Counter(trackerFor(algorithm, length), length);
  if (isKeyOf(LOCAL_ERRORS, error)) counter.countLocal(LOCAL_ERRORS[error]());
  else if (isKeyOf(SCATTERED_ERRORS, error)) counter.countScattered(SCATTERED_ERRORS[error]);
  else if (error === 'any-swap') counter.countAnySwaps();
  else if (error === 'transfer') counter.countTransfers(span);
  else throw new RangeError(`"${error}" has no exact rate. Use simulate.`);
  // Tenths leave a trace of rounding, which must not show as a miss.
  return counter.rate < 1e-12 ? 0 : counter.rate;
}
