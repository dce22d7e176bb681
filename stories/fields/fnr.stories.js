import { storiesFor } from '../tag-stories.js';

const { meta, empty, valid, withHint } = storiesFor('fnr-input', {
  label: 'National identity number',
});

export default { ...meta, title: 'People/Norwegian identity number', tags: ['autodocs'] };
export const Empty = empty;
export const Valid = valid;
export const WithHint = withHint;
