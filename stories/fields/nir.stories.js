import { storiesFor } from '../tag-stories.js';

const { meta, empty, valid, withHint } = storiesFor('nir-input', {
  label: 'Social security number',
});

export default { ...meta, title: 'People/French NIR', tags: ['autodocs'] };
export const Empty = empty;
export const Valid = valid;
export const WithHint = withHint;
