import { storiesFor } from '../tag-stories.js';

const { meta, empty, valid, withHint } = storiesFor('isbn-input', { label: 'ISBN', barcode: true });

export default { ...meta, title: 'Things/ISBN', tags: ['autodocs'] };
export const Empty = empty;
export const Valid = valid;
export const WithHint = withHint;
