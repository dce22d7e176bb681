import { storiesFor } from '../tag-stories.js';

const { meta, empty, valid, withHint } = storiesFor('si-health-input', {
  label: 'Insurance number',
});

export default { ...meta, title: 'People/Slovenian health insurance', tags: ['autodocs'] };
export const Empty = empty;
export const Valid = valid;
export const WithHint = withHint;
