import { storiesFor } from '../tag-stories.js';

const { meta, empty, valid, withHint } = storiesFor('emso-input', { label: 'EMŠO' });

export default { ...meta, title: 'People/Slovenian EMSO', tags: ['autodocs'] };
export const Empty = empty;
export const Valid = valid;
export const WithHint = withHint;
