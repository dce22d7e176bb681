import { html } from 'lit';
import './check-digit-lab.js';

export default { title: 'Choosing a check digit', parameters: { controls: { disable: true } } };

export const ChoosingACheckDigit = {
  name: 'Choosing a check digit',
  render: () => html`<check-digit-lab></check-digit-lab>`,
};
