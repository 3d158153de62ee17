import { register } from '../base/register.js';
import { OutkitCode } from './code.js';

register('outkit-code', OutkitCode);

export { OutkitCode };

declare global {
  interface HTMLElementTagNameMap {
    'outkit-code': OutkitCode;
  }
}
