import '../text/define.js';
import { register } from '../base/register.js';
import { OutkitTabs } from './tabs.js';

register('outkit-tabs', OutkitTabs);

export { OutkitTabs };

declare global {
  interface HTMLElementTagNameMap {
    'outkit-tabs': OutkitTabs;
  }
}
