import { GtinInput } from '../elements/gtin-input.js';
import { register } from './register.js';

register('gtin-input', GtinInput);

declare global {
  interface HTMLElementTagNameMap {
    'gtin-input': GtinInput;
  }
}
