import { storiesFor } from '../tag-stories.js';

const { meta, empty, valid, withHint } = storiesFor('issn-input', { label: 'ISSN', barcode: true });

export default { ...meta, title: 'Things/ISSN', tags: ['autodocs'] };
export const Empty = empty;
export const Valid = valid;
export const WithHint = withHint;
