import { storiesFor } from '../tag-stories.js';

const { meta, empty, valid, withHint } = storiesFor('iban-input', { label: 'IBAN' });

export default { ...meta, title: 'Money/IBAN', tags: ['autodocs'] };
export const Empty = empty;
export const Valid = valid;
export const WithHint = withHint;
