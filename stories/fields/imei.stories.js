import { storiesFor } from '../tag-stories.js';

const { meta, empty, valid, withHint } = storiesFor('imei-input', { label: 'IMEI' });

export default { ...meta, title: 'Things/IMEI', tags: ['autodocs'] };
export const Empty = empty;
export const Valid = valid;
export const WithHint = withHint;
