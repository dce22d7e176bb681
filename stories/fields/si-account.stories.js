import { storiesFor } from '../tag-stories.js';

const { meta, empty, valid, withHint } = storiesFor('si-account-input', {
  label: 'Account number',
});

export default { ...meta, title: 'Money/Slovenian account', tags: ['autodocs'] };
export const Empty = empty;
export const Valid = valid;
export const WithHint = withHint;
