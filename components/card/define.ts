import '../image/define.js';
import { register } from '../base/register.js';
import { OutkitCard } from './card.js';

register('outkit-card', OutkitCard);

export { OutkitCard };

declare global {
  interface HTMLElementTagNameMap {
    'outkit-card': OutkitCard;
  }
}
