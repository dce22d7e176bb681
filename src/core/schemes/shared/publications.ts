import { DIGITS } from '../../algorithms/arithmetic.js';

/** ISBN-10 and ISSN write a check of 10 as X. */
export const DIGITS_AND_X = `${DIGITS}X`;

/** A mask of hyphenated parts, with a gap for an add-on after the last. */
export function hyphenated(...lengths: number[]): string {
  return `${lengths.map((length) => '#'.repeat(length)).join('-')} `;
}

/** The length of the publisher's code that begins the digits, by ranges such as `['00', '19']`. */
export function publisherLength(
  digits: string,
  ranges: readonly (readonly [string, string])[],
): number | undefined {
  return ranges.find(([first, last]) => {
    const code = digits.slice(0, first.length);
    return code.length === first.length && code >= first && code <= last;
  })?.[0].length;
}
