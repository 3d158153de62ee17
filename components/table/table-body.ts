import type { TableRow } from '../../src/blocks/definitions/table.js';
import { mount, update, type Mounted, type ViewElement } from '../base/dom/patch.js';

const ROWS_PER_GROUP = 25;
/** Rows built or moved in one task, which keeps the page responsive while thousands arrive or are sorted. */
const ROWS_PER_TASK = 150;

export interface BodyContent {
  rows: readonly TableRow[];
  /** The indices of the rows to show. */
  order: readonly number[];
  /** The index of the row that is still arriving, or -1. */
  openRow: number;
  /** A new function means that every row looks different. */
  describe: (row: TableRow, open: boolean) => ViewElement;
}

interface BuiltRow {
  mounted: Mounted;
  source: TableRow;
  open: boolean;
  describe: BodyContent['describe'];
}

/** Keeps a table's `<tbody>` groups in step with its rows. A row keeps its element wherever it moves. */
export class TableBody {
  private readonly built: (BuiltRow | undefined)[] = [];
  private readonly groups: { element: HTMLElement; rows: BuiltRow[] }[] = [];

  constructor(readonly table: HTMLTableElement) {}

  /** Does one task's worth of the work. Returns false if some is left. */
  sync(content: BodyContent): boolean {
    const count = Math.ceil(content.order.length / ROWS_PER_GROUP);
    if (this.built.length > content.rows.length) this.built.length = content.rows.length;
    let budget = ROWS_PER_TASK;
    for (let index = 0; index < count; index++) {
      if (budget <= 0) return false;
      budget -= this.syncGroup(index, content);
      this.groups[index]!.element.classList.toggle('settled', index < count - 2);
    }
    while (this.groups.length > count) this.groups.pop()!.element.remove();
    return true;
  }

  /** Returns how many rows it built or moved. */
  private syncGroup(index: number, content: BodyContent): number {
    const group = (this.groups[index] ??= { element: this.addGroup(), rows: [] });
    let work = 0;
    const rows = content.order.slice(index * ROWS_PER_GROUP, (index + 1) * ROWS_PER_GROUP).map((at) => {
      if (this.refresh(at, content)) work++;
      return this.built[at]!;
    });
    const { element } = group;
    const unmoved = rows.length === element.childElementCount && rows.every((row, at) => row === group.rows[at]);
    group.rows = rows;
    if (unmoved) return work;

    const wanted = new Set(rows.map((row) => row.mounted.node));
    for (const child of [...element.children]) if (!wanted.has(child)) child.remove();
    let next = element.firstChild;
    for (const node of wanted) {
      if (node === next) next = next.nextSibling;
      else {
        element.insertBefore(node, next);
        work++;
      }
    }
    return Math.min(work, rows.length);
  }

  private addGroup(): HTMLElement {
    const element = this.table.createTBody();
    element.className = 'group';
    return element;
  }

  /** Returns whether the row had to be built or changed. */
  private refresh(index: number, { rows, openRow, describe }: BodyContent): boolean {
    const source = rows[index]!;
    const open = index === openRow;
    const row = this.built[index];
    if (row && row.source === source && row.open === open && row.describe === describe) return false;
    const view = describe(source, open);
    if (row) update(Object.assign(row, { source, open, describe }).mounted, view);
    else this.built[index] = { mounted: mount(view), source, open, describe };
    return true;
  }
}
