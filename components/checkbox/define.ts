import { register } from '../base/register.js';
import { OutkitCheckbox } from './checkbox.js';

register('outkit-checkbox', OutkitCheckbox);

export { OutkitCheckbox };

declare global {
  interface HTMLElementTagNameMap {
    'outkit-checkbox': OutkitCheckbox;
  }
}
