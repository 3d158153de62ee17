import { register } from '../base/register.js';
import { OutkitActions } from './actions.js';

register('outkit-actions', OutkitActions);

export { OutkitActions };

declare global {
  interface HTMLElementTagNameMap {
    'outkit-actions': OutkitActions;
  }
}
