import { storiesFor } from '../tag-stories.js';

const { meta, empty, valid, withHint } = storiesFor('dm-banknote-input', {
  label: 'Serial number',
});

export default { ...meta, title: 'Money/Deutsche Mark banknote', tags: ['autodocs'] };
export const Empty = empty;
export const Valid = valid;
export const WithHint = withHint;
