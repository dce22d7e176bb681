import type { Wording } from '../core/messages/wording.js';
import type { Assessment } from './assess.js';
import { conceal, spansOf, type AnyScheme } from './text-model.js';
import type { FeedbackView } from './view.js';

/** The state of a field, as far as it decides what is said beneath it. */
export interface Situation {
  scheme: AnyScheme;
  text: string;
  assessment: Assessment<unknown>;
  wording: Wording;
  customMessage: string;
  /** The form would refuse the field. */
  isRefused: boolean;
  /** It is time to tell of what is wrong. */
  isTelling: boolean;
  isConcealed: boolean;
  isEditable: boolean;
  /** The last edit was a suggestion's. */
  isRepaired: boolean;
}

function actionFor(situation: Situation, isTold: boolean): FeedbackView['action'] {
  const { scheme, assessment, wording } = situation;
  if (!situation.isEditable) return undefined;
  if (situation.isRepaired) return ['undo', wording.say(['undo'])];
  const { suggestion } = assessment;
  if (!isTold || !suggestion) return undefined;
  const value = situation.isConcealed ? conceal(scheme, suggestion) : suggestion;
  return ['suggestion', wording.say(['suggestion'], { value })];
}

export function feedbackFor(situation: Situation): FeedbackView {
  const { customMessage, isRefused } = situation;
  const { result, notice } = situation.assessment;
  // An optional field that is empty has a problem for the scheme, but none for the person.
  const isTelling = situation.isTelling && (isRefused || !!result.value);
  const told = isTelling && !customMessage ? notice : undefined;
  const spans = told ? spansOf(situation.scheme, situation.text) : [];
  // The tick says that a check passed, so a number that draws any warning gets none.
  const isTicked = result.ok && !result.warnings.length && !isRefused;
  return {
    tone: isTelling && isRefused ? 'error' : isTicked ? 'valid' : undefined,
    message: told?.text ?? (isTelling ? customMessage : ''),
    places: told?.places ?? '',
    marks: spans.filter((_, place) => told!.marks.includes(place)),
    action: actionFor(situation, !!told),
  };
}
