import { storiesFor } from '../tag-stories.js';

const { meta, empty, valid, withHint } = storiesFor('gtin-input', {
  label: 'Product code',
  barcode: true,
});

export default { ...meta, title: 'Things/GTIN', tags: ['autodocs'] };
export const Empty = empty;
export const Valid = valid;
export const WithHint = withHint;
