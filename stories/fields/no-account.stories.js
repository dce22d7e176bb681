import { storiesFor } from '../tag-stories.js';

const { meta, empty, valid, withHint } = storiesFor('no-account-input', {
  label: 'Account number',
});

export default { ...meta, title: 'Money/Norwegian account', tags: ['autodocs'] };
export const Empty = empty;
export const Valid = valid;
export const WithHint = withHint;
