import { register } from '../base/register.js';
import { OutkitImage } from './image.js';

register('outkit-image', OutkitImage);

export { OutkitImage };

declare global {
  interface HTMLElementTagNameMap {
    'outkit-image': OutkitImage;
  }
}
