import '../text/define.js';
import { register } from '../base/register.js';
import { OutkitAccordion } from './accordion.js';

register('outkit-accordion', OutkitAccordion);

export { OutkitAccordion };

declare global {
  interface HTMLElementTagNameMap {
    'outkit-accordion': OutkitAccordion;
  }
}
