import { register } from '../base/register.js';
import { OutkitStats } from './stats.js';

register('outkit-stats', OutkitStats);

export { OutkitStats };

declare global {
  interface HTMLElementTagNameMap {
    'outkit-stats': OutkitStats;
  }
}
