import { storiesFor } from '../tag-stories.js';

const { meta, empty, valid, withHint } = storiesFor('sin-input', {
  label: 'Social Insurance Number',
});

export default { ...meta, title: 'People/Canadian SIN', tags: ['autodocs'] };
export const Empty = empty;
export const Valid = valid;
export const WithHint = withHint;
