import { storiesFor } from '../tag-stories.js';

const { meta, empty, valid, withHint } = storiesFor('rodne-cislo-input', { label: 'Birth number' });

export default { ...meta, title: 'People/Czech and Slovak birth number', tags: ['autodocs'] };
export const Empty = empty;
export const Valid = valid;
export const WithHint = withHint;
