import type { Algorithm, Step } from './algorithm.js';
import { digitAt } from './arithmetic.js';
import { singleCheck } from './single-check.js';

/** @internal An algorithm that folds its digits from state 0, and passes if it ends there. */
export function folded(step: Step): Algorithm {
  return singleCheck(
    (digits) => {
      let state = 0;
      for (let place = 0; place < digits.length; place++) {
        const digit = digitAt(digits, place);
        if (Number.isNaN(digit)) return false;
        state = step(state, digit, place, digits.length);
      }
      return state === 0;
    },
    { step },
  );
}
