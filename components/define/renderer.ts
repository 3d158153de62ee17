import './text.js';
import { register } from '../base/load-element.js';
import { OutkitRenderer } from '../renderer/renderer.js';

register('outkit-renderer', OutkitRenderer);

export { OutkitRenderer };
