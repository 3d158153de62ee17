import { register } from '../base/register.js';
import { OutkitKeyValue } from './keyvalue.js';

register('outkit-keyvalue', OutkitKeyValue);

export { OutkitKeyValue };

declare global {
  interface HTMLElementTagNameMap {
    'outkit-keyvalue': OutkitKeyValue;
  }
}
