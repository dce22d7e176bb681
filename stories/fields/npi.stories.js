import { storiesFor } from '../tag-stories.js';

const { meta, empty, valid, withHint } = storiesFor('npi-input', { label: 'NPI' });

export default { ...meta, title: 'People/US health provider', tags: ['autodocs'] };
export const Empty = empty;
export const Valid = valid;
export const WithHint = withHint;
