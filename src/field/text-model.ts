// Editing as pure functions of text and caret.
import { fold, MAX_LENGTH } from '../core/clean.js';
import type { Scheme } from '../core/scheme.js';

export type AnyScheme = Scheme<unknown, never>;

/** Where a significant character starts and ends in the text. */
export type Span = [start: number, end: number];

/** The span of each significant character. Text past the limit is not read, and has none. */
export function spansOf(scheme: AnyScheme, text: string): Span[] {
  if (text.length > MAX_LENGTH) return [];
  const characters = (scheme.clean ?? scheme.compact)(text);
  const spans: Span[] = [];
  let left = characters.length;
  let end = text.length;
  // From the right, because a label on the left may hold the same letters.
  for (const character of [...text].reverse()) {
    const folded = fold(character);
    if (characters.endsWith(folded, left)) {
      // Both halves of a surrogate pair have the whole pair's span.
      for (let half = 0; half < folded.length; half++)
        spans[--left] = [end - character.length, end];
    }
    end -= character.length;
  }
  return spans;
}

/** The text in its groups, with each caret after as many significant characters as before. */
export function regroup(scheme: AnyScheme, text: string, carets: number[]): [string, number[]] {
  const before = spansOf(scheme, text);
  const grouped = scheme.format(text);
  // "ISBN-1" may yet become "ISBN-13:", so a typed label stays until the number is under way.
  const isLabelOpen = before.length < 4 && /[a-z]/i.test(text.slice(0, before[0]?.[0]));
  // Gaps must not push readable text past the limit.
  if (grouped === text || isLabelOpen || grouped.length > MAX_LENGTH) return [text, carets];
  const after = spansOf(scheme, grouped);
  const move = (caret: number): number =>
    after[before.filter(([start]) => start < caret).length - 1]?.[1] ?? 0;
  return [grouped, carets.map(move)];
}

/** The significant character that Backspace or Delete reaches from the caret. */
export function spanBeside(
  scheme: AnyScheme,
  text: string,
  caret: number,
  isForward: boolean,
): Span | undefined {
  const spans = spansOf(scheme, text);
  return spans[spans.filter(([start]) => start < caret).length - (isForward ? 0 : 1)];
}

/** Dots for all but the last four characters. The length stays, and with it the marks' places. */
export function conceal(scheme: AnyScheme, text: string): string {
  const kept = spansOf(scheme, text).slice(-4)[0]?.[0] ?? text.length;
  return text.slice(0, kept).replace(/[^ ./-]/g, '•') + text.slice(kept);
}
