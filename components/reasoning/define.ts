import { register } from '../base/register.js';
import { OutkitReasoning } from './reasoning.js';

register('outkit-reasoning', OutkitReasoning);

export { OutkitReasoning };

declare global {
  interface HTMLElementTagNameMap {
    'outkit-reasoning': OutkitReasoning;
  }
}
