import { storiesFor } from '../tag-stories.js';

const { meta, empty, valid, withHint } = storiesFor('checkdigit-input', {
  label: 'Customer number',
  algorithm: 'damm',
  mask: '####-####',
});

export default { ...meta, title: 'Things/In-house number', tags: ['autodocs'] };
export const Empty = empty;
export const Valid = valid;
export const WithHint = withHint;
