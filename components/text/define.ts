import { register } from '../base/register.js';
import { OutkitText } from './text.js';

register('outkit-text', OutkitText);

export { OutkitText };

declare global {
  interface HTMLElementTagNameMap {
    'outkit-text': OutkitText;
  }
}
