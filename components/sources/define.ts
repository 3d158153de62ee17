import { register } from '../shared/register.js';
import { OutkitSources } from './sources.js';

register('outkit-sources', OutkitSources);

export { OutkitSources };

declare global {
  interface HTMLElementTagNameMap {
    'outkit-sources': OutkitSources;
  }
}
