import '../text/define.js';
import { register } from '../base/register.js';
import { OutkitTool } from './tool.js';

register('outkit-tool', OutkitTool);

export { OutkitTool };

declare global {
  interface HTMLElementTagNameMap {
    'outkit-tool': OutkitTool;
  }
}
