import { NpiInput } from '../elements/npi-input.js';
import { register } from './register.js';

register('npi-input', NpiInput);

declare global {
  interface HTMLElementTagNameMap {
    'npi-input': NpiInput;
  }
}
