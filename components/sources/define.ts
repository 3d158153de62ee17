import { register } from '../base/register.js';
import { OutkitSources } from './sources.js';

register('outkit-sources', OutkitSources);

export { OutkitSources };

declare global {
  interface HTMLElementTagNameMap {
    'outkit-sources': OutkitSources;
  }
}
