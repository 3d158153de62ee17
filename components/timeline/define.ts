import { register } from '../base/register.js';
import { OutkitTimeline } from './timeline.js';

register('outkit-timeline', OutkitTimeline);

export { OutkitTimeline };

declare global {
  interface HTMLElementTagNameMap {
    'outkit-timeline': OutkitTimeline;
  }
}
