import { register } from '../base/register.js';
import { OutkitMath } from './math.js';

register('outkit-math', OutkitMath);

export { OutkitMath };

declare global {
  interface HTMLElementTagNameMap {
    'outkit-math': OutkitMath;
  }
}
