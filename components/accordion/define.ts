import '../text/define.js';
import { register } from '../shared/register.js';
import { OutkitAccordion } from './accordion.js';

register('outkit-accordion', OutkitAccordion);

export { OutkitAccordion };

declare global {
  interface HTMLElementTagNameMap {
    'outkit-accordion': OutkitAccordion;
  }
}
