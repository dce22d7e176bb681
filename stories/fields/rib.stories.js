import { storiesFor } from '../tag-stories.js';

const { meta, empty, valid, withHint } = storiesFor('rib-input', { label: 'RIB' });

export default { ...meta, title: 'Money/French RIB', tags: ['autodocs'] };
export const Empty = empty;
export const Valid = valid;
export const WithHint = withHint;
