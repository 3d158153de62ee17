import '../text/define.js';
import { register } from '../base/register.js';
import { OutkitRenderer } from './renderer.js';

register('outkit-renderer', OutkitRenderer);

export { OutkitRenderer };

declare global {
  interface HTMLElementTagNameMap {
    'outkit-renderer': OutkitRenderer;
  }
}
