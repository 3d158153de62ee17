import { html, nothing, type TemplateResult } from 'lit';
import { itemAt } from '../../src/data/item-at.js';
import type { TableSort } from '../../src/data/table-model.js';
import type { Ending } from '../../src/markdown/nodes.js';
import { cssVariables } from '../base/dom/css-variables.js';
import { sketches } from '../base/dom/sketches-directive.js';
import { inlineSketches } from '../prose/inline-sketches.js';
import { cellClassOf } from './column-layout.js';
import type { TableContent } from './table-state.js';

export interface HeaderOptions {
  /** That of the last label. All others are whole. */
  ending: Ending;
  /** Left out where the table is not sortable. */
  sorting?: { sort?: TableSort; onSort: (column: number) => void };
}

export function renderHeader(content: TableContent, { ending, sorting }: HeaderOptions): TemplateResult {
  const { columns } = content.model;
  const cells = columns.map(({ label }, index) => {
    const layout = itemAt(content.layouts, index);
    const direction = sorting?.sort?.column === index ? sorting.sort.direction : nothing;
    const labelEnding = index === columns.length - 1 ? ending : 'whole';
    const text = html`<span ${sketches(inlineSketches(label, content.environment, labelEnding))}></span>`;
    const width = cssVariables({ '--_least': `${layout.least}em`, '--_ideal': `${layout.ideal}em` });
    return html`<th scope="col" part="header" class=${cellClassOf(layout) ?? 'left'} aria-sort=${direction} ${width}>
      ${sorting && label ? html`<button @click=${() => sorting.onSort(index)}>${text}<i class="arrows"></i></button>` : text}
    </th>`;
  });
  return html`<thead class=${columns.some(({ label }) => label) ? nothing : 'blank'}>
    <tr>
      ${cells}
    </tr>
  </thead>`;
}
