import '../text/define.js';
import { register } from '../shared/register.js';
import { OutkitRenderer } from './renderer.js';

register('outkit-renderer', OutkitRenderer);

export { OutkitRenderer };

declare global {
  interface HTMLElementTagNameMap {
    'outkit-renderer': OutkitRenderer;
  }
}
