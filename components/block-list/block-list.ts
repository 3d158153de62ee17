import { directive } from 'lit/directive.js';
import { hasTrait } from '../../src/blocks/registry.js';
import { componentOf } from '../../src/core/wire.js';
import type { Ending } from '../../src/markdown/nodes.js';
import type { BlockContext } from '../base/context.js';
import { ElementDirective } from '../base/dom/element-directive.js';
import { BlockSlot } from './block-slot.js';

const GROUP_SIZE = 8;
/** Blocks that follow one another faster than they could fade in just appear. */
const ENTRY_MS = 250;
/** Far more than any answer has, and few enough that a page survives them. */
export const MAX_BLOCKS = 5000;

/** `ending` is that of the last block. `firstIndex` is the place of the first among all of an answer's. */
type Input = [blocks: readonly unknown[], ending: Ending, context: BlockContext, firstIndex?: number];

class BlockList extends ElementDirective<Input> {
  private readonly slots: BlockSlot[] = [];
  private readonly groups: HTMLElement[] = [];
  private settled = 0;
  private input?: Input;
  private lastArrival = -Infinity;

  protected apply(root: HTMLElement, ...[all, ending, context, firstIndex = 0]: Input): void {
    const { slots, groups } = this;
    const blocks = all.length > MAX_BLOCKS ? all.slice(0, MAX_BLOCKS) : all;
    const [before = [], ...setting] = this.input ?? [];
    // Each answer has its own references. Nothing that the reader did in one carries over to the next.
    const kept = setting[1]?.references === context.references ? blocks.length : 0;
    while (slots.length > kept) slots.pop()!.element.remove();
    while (groups.length > Math.ceil(blocks.length / GROUP_SIZE)) groups.pop()!.remove();
    let from = 0;
    // The last block of the frame before may have stopped being the last.
    if (setting[0] === ending && setting[1] === context && setting[2] === firstIndex) {
      while (from < Math.min(before.length, blocks.length) - 1 && blocks[from] === before[from]) from++;
    }
    this.input = [blocks.slice(), ending, context, firstIndex];
    for (let index = from; index < blocks.length; index++) {
      const slot = (slots[index] ??= this.addSlot(root, index, ending === 'open'));
      slot.index = firstIndex + index;
      const mayChange = index === all.length - 1 || hasTrait(componentOf(blocks[index]), 'changesInPlace');
      slot.show(blocks[index], mayChange ? ending : 'whole', context);
    }
    const settled = Math.max(0, Math.ceil(blocks.length / GROUP_SIZE - 1.5));
    for (let index = Math.min(settled, this.settled); index < groups.length; index++) {
      groups[index]!.classList.toggle('settled', index < settled);
    }
    this.settled = settled;
  }

  /** A block's group follows from its index, so no element ever moves. */
  private addSlot(root: HTMLElement, index: number, isArriving: boolean): BlockSlot {
    const group = (this.groups[Math.floor(index / GROUP_SIZE)] ??= root.appendChild(document.createElement('div')));
    group.classList.add('group');
    const slot = new BlockSlot();
    const now = performance.now();
    if (isArriving && now - this.lastArrival > ENTRY_MS) slot.enter(ENTRY_MS);
    this.lastArrival = now;
    group.append(slot.element);
    return slot;
  }
}

/** Fills its element, which needs the class `blocks`, with blocks of any wire form. */
export const blockList = directive(BlockList);
