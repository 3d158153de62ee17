import { register } from '../base/register.js';
import { OutkitFile } from './file.js';

register('outkit-file', OutkitFile);

export { OutkitFile };

declare global {
  interface HTMLElementTagNameMap {
    'outkit-file': OutkitFile;
  }
}
