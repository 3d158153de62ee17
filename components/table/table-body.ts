import type { TableRow } from '../../src/blocks/definitions/table.js';
import type { Ending } from '../../src/markdown/nodes.js';
import { GROUP_SIZES, GroupElements, groupsOf } from '../base/dom/groups.js';
import { mount, update, type Mounted, type SketchElement } from '../base/dom/patch.js';

/** Rows built or moved in one task, which keeps the page responsive while thousands arrive or are sorted. */
const ROWS_PER_TASK = 150;

/** Stands in for a hole in the rows that a page assigned. */
const EMPTY_ROW: TableRow = [];

export type RowDescriber = (row: TableRow, ending: Ending) => SketchElement;

export interface BodyContent {
  rows: readonly TableRow[];
  /** The indices of the rows to show. */
  order: readonly number[];
  /** That of the last row. All others are whole. */
  ending: Ending;
  /** A new function means that every row looks different. */
  describeRow: RowDescriber;
}

/** A row's DOM, and what it was made from. */
interface BuiltRow {
  mounted: Mounted;
  source: TableRow;
  ending: Ending;
  describeRow: RowDescriber;
}

/** Makes `nodes` the children of `parent`, and leaves alone those that are in place. Returns how many it moved. */
function arrange(parent: Element, nodes: readonly ChildNode[]): number {
  const wanted = new Set(nodes);
  for (const child of [...parent.children]) {
    if (!wanted.has(child)) child.remove();
  }
  let moved = 0;
  let next = parent.firstChild;
  for (const node of nodes) {
    if (node === next) {
      next = node.nextSibling;
    } else {
      parent.insertBefore(node, next);
      moved++;
    }
  }
  return moved;
}

/** Keeps a table's `<tbody>` groups in step with its rows. A row keeps its element wherever it moves. */
export class TableBody {
  /** By the row's index in the props. */
  private readonly built: (BuiltRow | undefined)[] = [];
  private readonly groups: GroupElements;
  /** The rows that each group was last given. Comparing with these is cheaper than reading the DOM. */
  private readonly arranged = new WeakMap<Element, readonly ChildNode[]>();

  constructor(readonly table: HTMLTableElement) {
    this.groups = new GroupElements(table, 'tbody', GROUP_SIZES.tableRows);
  }

  /** Does one task's worth of the work. Returns false if some is left. */
  sync(content: BodyContent): boolean {
    const { rows, order } = content;
    if (this.built.length > rows.length) this.built.length = rows.length;
    this.groups.resize(order.length);
    let budget = ROWS_PER_TASK;
    for (const { from, to } of groupsOf(order.length, GROUP_SIZES.tableRows)) {
      if (budget <= 0) return false;
      budget -= this.syncGroup(this.groups.elementFor(from), order.slice(from, to), content);
    }
    return true;
  }

  /** Returns how many rows it built or moved. */
  private syncGroup(group: HTMLElement, indices: readonly number[], content: BodyContent): number {
    let rebuilt = 0;
    const nodes = indices.map((index) => {
      const before = this.built[index];
      const row = this.buildRow(index, content);
      if (row !== before) rebuilt++;
      return row.mounted.node;
    });
    const before = this.arranged.get(group);
    // The count is checked too, because an earlier group may have taken one of this group's rows.
    const isInPlace = nodes.length === group.childElementCount && nodes.every((node, at) => node === before?.[at]);
    if (isInPlace) return rebuilt;
    this.arranged.set(group, nodes);
    return Math.min(rebuilt + arrange(group, nodes), nodes.length);
  }

  /** Gives the row as it was built, unless it has changed. A changed row keeps its element. */
  private buildRow(index: number, { rows, ending: lastEnding, describeRow }: BodyContent): BuiltRow {
    const source = rows[index] ?? EMPTY_ROW;
    const ending = index === rows.length - 1 ? lastEnding : 'whole';
    const before = this.built[index];
    if (before?.source === source && before.ending === ending && before.describeRow === describeRow) return before;
    const sketch = describeRow(source, ending);
    if (before) update(before.mounted, sketch);
    const row = { mounted: before?.mounted ?? mount(sketch), source, ending, describeRow };
    this.built[index] = row;
    return row;
  }
}
