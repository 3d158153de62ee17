import type { Tokens } from 'marked';
import { html, type Html } from './html.ts';
import { plainText, type Section } from './outline.ts';

/** A longer cell gets room in its column, so that it does not wrap after each word. */
const LONG_CELL = 40;

/** With this many columns, a sentence in the last has no room beside the others. */
const CROWDED_COLUMNS = 5;

const isLong = ({ tokens }: Tokens.TableCell): boolean => plainText(tokens).length > LONG_CELL;

/**
 * A table of sentences is `wordy`, and a phone shows each of its rows as a list. A `crowded` one is such a list on any
 * screen. A table of figures scrolls.
 */
export function tableHtml(
  { header, rows }: Tokens.Table,
  ids: Section['definitions'],
  contentOf: (cell: Tokens.TableCell) => Html,
): Html {
  const labels = header.map(({ tokens }) => plainText(tokens));
  const head = (cell: Tokens.TableCell): Html =>
    cell.text ? html`<th class="${cell.align ?? ''}">${contentOf(cell)}</th>` : html`<td></td>`;
  const data = (cell: Tokens.TableCell, column: number): Html => {
    const classes = [cell.align, isLong(cell) && 'long', !cell.text && 'empty'].filter(Boolean).join(' ');
    return html`<td class="${classes}" data-label="${labels[column]}">${contentOf(cell)}</td>`;
  };
  const row = (cells: Tokens.TableCell[]): Html =>
    html`<tr ${ids.has(cells) && html`id="${ids.get(cells)}"`}>
      ${cells.map(data)}
    </tr>`;
  const isWordy = rows.some((cells) => cells.slice(1).some(isLong));
  const isCrowded = header.length >= CROWDED_COLUMNS && ids.has(rows[0] ?? []) && isWordy;
  return html`<div class="table ${isWordy && 'wordy'} ${isCrowded && 'crowded'}" tabindex="0">
    <table>
      <thead>
        <tr>
          ${header.map(head)}
        </tr>
      </thead>
      <tbody>
        ${rows.map(row)}
      </tbody>
    </table>
  </div>`;
}
