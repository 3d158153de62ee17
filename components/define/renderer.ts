import './text.js';
import { provideElements, register } from '../base/load-element.js';
import { INNER_ELEMENTS } from '../lazy/inner-elements.js';
import { OutkitRenderer } from '../renderer/renderer.js';

provideElements(INNER_ELEMENTS);
register('outkit-renderer', OutkitRenderer);

export { OutkitRenderer };
