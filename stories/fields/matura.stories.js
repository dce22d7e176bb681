import { storiesFor } from '../tag-stories.js';

const { meta, empty, valid, withHint } = storiesFor('matura-input', { label: 'Candidate number' });

export default { ...meta, title: 'People/Slovenian exam candidate', tags: ['autodocs'] };
export const Empty = empty;
export const Valid = valid;
export const WithHint = withHint;
