// The shared behaviour suite. A new tag joins it through a row in samples.js.
import { IN_HOUSE, SAMPLES } from '../samples.js';
import { editingSuite } from './suite/editing.js';
import { feedbackSuite } from './suite/feedback.js';
import { formSuite } from './suite/forms.js';

for (const sample of [...SAMPLES, IN_HOUSE]) {
  describe(`<${sample.tag}>`, () => {
    editingSuite(sample);
    formSuite(sample);
    feedbackSuite(sample);
  });
}
