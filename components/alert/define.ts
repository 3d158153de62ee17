import { register } from '../base/register.js';
import { OutkitAlert } from './alert.js';

register('outkit-alert', OutkitAlert);

export { OutkitAlert };

declare global {
  interface HTMLElementTagNameMap {
    'outkit-alert': OutkitAlert;
  }
}
