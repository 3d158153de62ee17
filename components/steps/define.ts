import { register } from '../base/register.js';
import { OutkitSteps } from './steps.js';

register('outkit-steps', OutkitSteps);

export { OutkitSteps };

declare global {
  interface HTMLElementTagNameMap {
    'outkit-steps': OutkitSteps;
  }
}
