import { storiesFor } from '../tag-stories.js';

const { meta, empty, valid, withHint } = storiesFor('si-tax-input', { label: 'Tax number' });

export default { ...meta, title: 'People/Slovenian tax number', tags: ['autodocs'] };
export const Empty = empty;
export const Valid = valid;
export const WithHint = withHint;
