// Each group costs a little in every frame, even while the browser skips it. So in a very long answer the groups of
// blocks are gathered in outer groups, and what is far above costs one group for many. A usual answer has none of those.
import { itemAt } from '../../src/data/item-at.js';
import { GROUP_SIZES, GroupElements } from '../base/dom/groups.js';

export const GROUPS_PER_OUTER_GROUP = 4;
const OUTER_SIZE = GROUP_SIZES.blocks * GROUPS_PER_OUTER_GROUP;

/** Keeps the groups for a list of blocks at the end of `root`, as `GroupElements` does. */
export class BlockGroups {
  /** For each stretch of `OUTER_SIZE` blocks, its groups. Those of the first stand directly in the root. */
  private readonly stretches: GroupElements[];
  private readonly outerGroups: GroupElements;
  private count = 0;

  constructor(root: Element) {
    this.stretches = [new GroupElements(root, 'div', GROUP_SIZES.blocks)];
    this.outerGroups = new GroupElements(root, 'div', OUTER_SIZE);
  }

  /** Says how many blocks there are. */
  resize(count: number): void {
    this.count = count;
    this.stretches.splice(Math.max(1, Math.ceil(count / OUTER_SIZE)));
    this.outerGroups.resize(Math.max(0, count - OUTER_SIZE));
    this.stretches.forEach((groups, stretch) => groups.resize(count - stretch * OUTER_SIZE));
  }

  /** The element for the block at `index`. It is made on first use, so ask for new blocks in order. */
  elementFor(index: number): HTMLElement {
    const stretch = Math.floor(index / OUTER_SIZE);
    if (stretch === this.stretches.length) {
      const groups = new GroupElements(this.outerGroups.elementFor(index - OUTER_SIZE), 'div', GROUP_SIZES.blocks);
      groups.resize(this.count - index);
      this.stretches.push(groups);
    }
    return itemAt(this.stretches, stretch).elementFor(index % OUTER_SIZE);
  }
}
