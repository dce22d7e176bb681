import { wordProblem, type Notice } from '../core/messages/word-problem.js';
import type { Wording } from '../core/messages/wording.js';
import type { Problem, Result, Scheme } from '../core/scheme.js';
import type { Diagnosis } from '../core/typos/diagnose.js';

/** A repair is offered only at this probability or more. */
const SURE_ENOUGH_TO_SUGGEST = 0.95;

/** All that follows from a field's text and settings. */
export interface Assessment<Info> {
  result: Result<Info>;
  /** The problem, or else the first warning. */
  concern?: Problem;
  notice?: Notice;
  /** The printed form of a repair. */
  suggestion?: string;
}

export function assess<Info, Options>(
  scheme: Scheme<Info, Options>,
  text: string,
  options: Options,
  hints: string,
  wording: Wording,
  diagnosisOf: () => Diagnosis,
): Assessment<Info> {
  const result = scheme.parse(text, options);
  // `unchecked` asks nothing of the person, so it stands among the details.
  const concern = result.ok
    ? result.warnings.find(({ code }) => code !== 'unchecked')
    : result.problem;
  if (!concern) return { result };
  const diagnosis = hints === 'off' ? undefined : diagnosisOf();
  const likeliest = diagnosis?.candidates[0];
  const isOffered =
    hints === 'suggest' && likeliest && likeliest.probability >= SURE_ENOUGH_TO_SUGGEST;
  return {
    result,
    concern,
    notice: wordProblem(scheme, result.value, concern, wording, diagnosis),
    suggestion: isOffered ? scheme.format(likeliest.value) : undefined,
  };
}
