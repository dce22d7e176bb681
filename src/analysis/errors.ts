import { range } from '../core/algorithms/arithmetic.js';
import { requireInteger } from '../core/algorithms/settings.js';

/** A digit as it was meant, and as it was typed. */
export type Change = readonly [meant: number, typed: number];

/** Places side by side. One left `undefined` holds any digit, typed rightly. */
export type Pattern = readonly (Change | undefined)[];

const TEN = range(0, 9);
export const UNCHANGED: Change[] = TEN.map((digit) => [digit, digit]);
export const WRONG: Change[] = TEN.flatMap((a) =>
  TEN.filter((b) => a !== b).map((b): Change => [a, b]),
);

/** Errors in a few neighbouring places, each as all of its patterns. */
export const LOCAL_ERRORS = {
  swap: () =>
    WRONG.map(([a, b]) => [
      [a, b],
      [b, a],
    ]),
  'jump-swap': () => WRONG.map(([a, b]) => [[a, b], undefined, [b, a]]),
  twin: () => WRONG.map((change) => [change, change]),
  'jump-twin': () => WRONG.map((change) => [change, undefined, change]),
  phonetic: () =>
    range(2, 9).flatMap((a): Pattern[] => [
      [
        [1, a],
        [a, 0],
      ],
      [
        [a, 1],
        [0, a],
      ],
    ]),
  'double-adjacent': () => WRONG.flatMap((first) => WRONG.map((second) => [first, second])),
} satisfies Record<string, () => Pattern[]>;

/** Errors of so many wrong digits, anywhere. */
export const SCATTERED_ERRORS = { 'wrong-character': 1, double: 2, triple: 3, quadruple: 4 };

export type ExactError =
  keyof typeof LOCAL_ERRORS | keyof typeof SCATTERED_ERRORS | 'any-swap' | 'transfer';

/** `insert` and `delete` keep the length: the last digit falls off, or a 0 fills in. */
export type SimulatedError = ExactError | 'insert' | 'delete';

export interface ErrorSettings<Kind> {
  /** Check characters included. */
  length: number;
  error: Kind;
  /** For `transfer`: the last of this many digits moves to their front. Two by default. */
  span?: number;
}

export const MAX_DIGITS = 64;

export function isKeyOf<Table extends object>(table: Table, key: PropertyKey): key is keyof Table {
  return Object.hasOwn(table, key);
}

/** Throws unless the error is known, and a number of this length has room for it. */
export function requireRoom({ length, error, span = 2 }: ErrorSettings<SimulatedError>): void {
  let width = 2;
  if (isKeyOf(LOCAL_ERRORS, error)) width = LOCAL_ERRORS[error]()[0]!.length;
  else if (isKeyOf(SCATTERED_ERRORS, error)) width = SCATTERED_ERRORS[error];
  else if (error === 'transfer') requireInteger('The span', (width = span), 2, MAX_DIGITS);
  else if (!['any-swap', 'insert', 'delete'].includes(error)) {
    throw new RangeError(`There is no error called "${error}".`);
  }
  requireInteger(`For "${error}", the length`, length, Math.max(width, 2), MAX_DIGITS);
}
