import { directive } from 'lit/directive.js';
import { hasTrait } from '../../src/blocks/registry.js';
import { componentOf } from '../../src/core/wire.js';
import type { Ending } from '../../src/markdown/nodes.js';
import type { BlockContext } from '../base/context.js';
import { ElementDirective } from '../base/dom/element-directive.js';
import { Activities, isActivity } from './activities.js';
import { BlockGroups } from './block-groups.js';
import { BlockSlot } from './block-slot.js';

/** Blocks that follow one another faster than they could fade in just appear. */
const ENTRY_MS = 250;
/** Far more than any answer has, and few enough that a page survives them. */
export const MAX_BLOCKS = 5000;

interface Frame {
  blocks: readonly unknown[];
  ending: Ending;
  context: BlockContext;
  firstIndex: number;
}

/** The index of the first block that may show differently than it did in the frame before. */
function firstChange(before: Frame | undefined, frame: Frame): number {
  if (before?.ending !== frame.ending || before.context !== frame.context || before.firstIndex !== frame.firstIndex) {
    return 0;
  }
  // The last block that both frames have always counts, because it may have become or ceased to be the last.
  const lastShared = Math.min(before.blocks.length, frame.blocks.length) - 1;
  let index = 0;
  while (index < lastShared && frame.blocks[index] === before.blocks[index]) index++;
  return index;
}

/** Fills an element, which needs the class `blocks`, with blocks of any wire form. */
export class BlockList {
  private readonly slots: BlockSlot[] = [];
  private readonly groups: BlockGroups;
  private activities?: Activities;
  private frame?: Frame;
  private lastArrival = -Infinity;

  constructor(private readonly root: HTMLElement) {
    this.groups = new BlockGroups(root);
  }

  /** `ending` is that of the last block. `firstIndex` is the place of the first among all of an answer's. */
  show(all: readonly unknown[], ending: Ending, context: BlockContext, firstIndex = 0): void {
    const blocks = all.slice(0, MAX_BLOCKS);
    const before = this.frame;
    this.frame = { blocks, ending, context, firstIndex };

    // Each answer has its own references. Nothing that the reader did in one carries over to the next.
    const isSameAnswer = before?.context.references === context.references;
    const hasSameSlots = isSameAnswer && blocks.length === this.slots.length;
    if (!hasSameSlots) {
      for (const slot of this.slots.splice(isSameAnswer ? blocks.length : 0)) slot.element.remove();
      this.groups.resize(blocks.length);
    }

    let touchesActivity = false;
    for (let index = firstChange(before, this.frame); index < blocks.length; index++) {
      const slot = this.slots[index] ?? this.addSlot(this.groups.elementFor(index), blocks[index], ending);
      slot.index = firstIndex + index;
      slot.follow(this.slots[index - 1]);
      const mayChange = index === all.length - 1 || hasTrait(componentOf(blocks[index]), 'changesInPlace');
      slot.show(blocks[index], mayChange ? ending : 'whole', context);
      touchesActivity ||= isActivity(blocks[index]) || isActivity(before?.blocks[index]);
    }

    if (touchesActivity) this.activities ??= new Activities(this.root);
    // Finding the activities walks all blocks, so it is not done while only the text after them grows.
    if (!touchesActivity && hasSameSlots) return;
    this.activities?.update(
      this.slots.map(({ element }, index) => ({ block: blocks[index], element })),
      { isOpen: ending === 'open', context },
    );
  }

  private addSlot(group: HTMLElement, block: unknown, ending: Ending): BlockSlot {
    const slot = new BlockSlot();
    const now = performance.now();
    // Later prose begins with a word or two, which appear as all words do. An animation costs time in each of its frames.
    const isLaterProse = this.slots.length > 0 && hasTrait(componentOf(block), 'isProse');
    if (ending === 'open' && !isLaterProse && now - this.lastArrival > ENTRY_MS) slot.enter(ENTRY_MS);
    this.lastArrival = now;
    this.slots.push(slot);
    group.append(slot.element);
    return slot;
  }
}

type Input = Parameters<BlockList['show']>;

class BlockListDirective extends ElementDirective<Input> {
  private list?: BlockList;

  protected apply(root: HTMLElement, ...input: Input): void {
    this.list ??= new BlockList(root);
    this.list.show(...input);
  }
}

/** Fills its element as `BlockList` does. */
export const blockList = directive(BlockListDirective);
