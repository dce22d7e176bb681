import { storiesFor } from '../tag-stories.js';

const { meta, empty, valid, withHint } = storiesFor('ismn-input', { label: 'ISMN', barcode: true });

export default { ...meta, title: 'Things/ISMN', tags: ['autodocs'] };
export const Empty = empty;
export const Valid = valid;
export const WithHint = withHint;
