import { register } from '../shared/register.js';
import { OutkitText } from './text.js';

register('outkit-text', OutkitText);

export { OutkitText };

declare global {
  interface HTMLElementTagNameMap {
    'outkit-text': OutkitText;
  }
}
