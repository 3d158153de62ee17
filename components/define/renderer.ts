import './text.js';
import { provideElements, register } from '../base/load-element.js';
import { VIEW_ELEMENTS } from '../lazy/view-elements.js';
import { OutkitRenderer } from '../renderer/renderer.js';

provideElements(VIEW_ELEMENTS);
register('outkit-renderer', OutkitRenderer);

export { OutkitRenderer };
