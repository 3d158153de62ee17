import '../code/define.js';
import '../image/define.js';
import '../math/define.js';
import { register } from '../shared/register.js';
import { OutkitText } from './text.js';

register('outkit-text', OutkitText);

export { OutkitText };

declare global {
  interface HTMLElementTagNameMap {
    'outkit-text': OutkitText;
  }
}
