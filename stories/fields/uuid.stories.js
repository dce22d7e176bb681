import { storiesFor } from '../tag-stories.js';

const { meta, empty, valid, withHint } = storiesFor('uuid-input', { label: 'UUID' });

export default { ...meta, title: 'Things/UUID', tags: ['autodocs'] };
export const Empty = empty;
export const Valid = valid;
export const WithHint = withHint;
