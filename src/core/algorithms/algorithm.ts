/** A check digit rule. It takes compact characters: cleaning is a scheme's job. */
export interface Algorithm {
  /** Whether the characters, check characters included, agree. */
  isValid(characters: string): boolean;
  /** The check characters for a body, or `undefined` if none exist. */
  compute(body: string): string | undefined;
  /** @internal */
  readonly anatomy?: Anatomy;
}

/** @internal What `combine`, `defineScheme` and the exact analysis need to know of a built-in algorithm. */
export interface Anatomy {
  /** One, unless given. */
  checkLength?: number;
  /** The body's characters; digits, unless given. */
  alphabet?: string;
  /** Letters that only a check place may hold. */
  checkLetters?: string;
  /** For a rule that adds one term per place: the sums that it holds constant. */
  sums?: readonly Sum[];
  /** For a rule that folds digits through ten states, from the left and from state 0. */
  step?: Step;
}

/** @internal */
export interface Sum {
  modulus: number;
  /** From 0 to `modulus - 1`, or `NaN` for characters that the rule cannot read. */
  of(characters: string): number;
}

/** @internal */
export type Step = (state: number, digit: number, place: number, length: number) => number;
