import { CheckdigitInput } from '../elements/checkdigit-input.js';
import { register } from './register.js';

register('checkdigit-input', CheckdigitInput);

declare global {
  interface HTMLElementTagNameMap {
    'checkdigit-input': CheckdigitInput;
  }
}
