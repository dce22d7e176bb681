import { storiesFor } from '../tag-stories.js';

const { meta, empty, valid, withHint } = storiesFor('duf-input', { label: 'DUF number' });

export default { ...meta, title: 'People/Norwegian DUF', tags: ['autodocs'] };
export const Empty = empty;
export const Valid = valid;
export const WithHint = withHint;
