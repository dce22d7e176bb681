import { RibInput } from '../elements/rib-input.js';
import { register } from './register.js';

register('rib-input', RibInput);

declare global {
  interface HTMLElementTagNameMap {
    'rib-input': RibInput;
  }
}
