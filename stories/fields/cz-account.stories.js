import { storiesFor } from '../tag-stories.js';

const { meta, empty, valid, withHint } = storiesFor('cz-account-input', {
  label: 'Account number',
});

export default { ...meta, title: 'Money/Czech account', tags: ['autodocs'] };
export const Empty = empty;
export const Valid = valid;
export const WithHint = withHint;
