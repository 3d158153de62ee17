import { register } from '../base/register.js';
import { OutkitTable } from './table.js';

register('outkit-table', OutkitTable);

export { OutkitTable };

declare global {
  interface HTMLElementTagNameMap {
    'outkit-table': OutkitTable;
  }
}
