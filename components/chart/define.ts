import { register } from '../base/register.js';
import { OutkitChart } from './chart.js';

register('outkit-chart', OutkitChart);

export { OutkitChart };

declare global {
  interface HTMLElementTagNameMap {
    'outkit-chart': OutkitChart;
  }
}
