import { storiesFor } from '../tag-stories.js';

const { meta, empty, valid, withHint } = storiesFor('card-input', { label: 'Card number' });

export default { ...meta, title: 'Money/Payment card', tags: ['autodocs'] };
export const Empty = empty;
export const Valid = valid;
export const WithHint = withHint;
