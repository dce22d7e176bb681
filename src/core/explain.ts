import type { Messages } from './messages/catalogue.js';
import { spoken, wordProblem } from './messages/word-problem.js';
import { wordingFor } from './messages/wording.js';
import type { Scheme } from './scheme.js';
import { diagnose } from './typos/diagnose.js';

export interface WordingOptions {
  /** A registered language. English by default. */
  lang?: string;
  messages?: Messages;
}

/** The message that a field would give for this text, or `undefined` if the number is accepted. */
export function explain<Options>(
  scheme: Scheme<unknown, Options>,
  text: unknown,
  options?: NoInfer<Options> & WordingOptions,
): string | undefined {
  if (scheme.isValid(text, options)) return undefined;
  const result = scheme.parse(text, { ...options, lenient: false } as Options);
  if (result.ok) return undefined;
  const wording = wordingFor(options?.lang, options?.messages);
  const diagnosis = diagnose(scheme, text, options);
  return spoken(wordProblem(scheme, result.value, result.problem, wording, diagnosis));
}
