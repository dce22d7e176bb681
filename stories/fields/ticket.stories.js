import { storiesFor } from '../tag-stories.js';

const { meta, empty, valid, withHint } = storiesFor('ticket-input', { label: 'Ticket number' });

export default { ...meta, title: 'Things/Airline ticket', tags: ['autodocs'] };
export const Empty = empty;
export const Valid = valid;
export const WithHint = withHint;
