// Finds where an agent has worked at length, and puts an `<outkit-activity>` before those blocks, which folds them.
import { hasTrait } from '../../src/blocks/registry.js';
import { componentOf } from '../../src/core/wire.js';
import { itemAt } from '../../src/data/item-at.js';
import type { BlockContext } from '../base/context.js';
import { loadElement } from '../base/load-element.js';
import { BLOCK_PARTS } from '../base/parts.js';

const TAG = 'outkit-activity';
/** Fewer blocks take little more room than the line that would stand for them. */
const LEAST_BLOCKS = 3;

/** A block of an agent's work, and the element that it stands in. */
export interface ActivityMember {
  block: unknown;
  element: HTMLElement;
}

export const isActivity = (block: unknown): boolean => hasTrait(componentOf(block), 'isActivity');

function runsOf(all: readonly ActivityMember[]): ActivityMember[][] {
  const runs: ActivityMember[][] = [[]];
  for (const member of all) {
    if (isActivity(member.block)) runs.at(-1)?.push(member);
    else runs.push([]);
  }
  return runs.filter((run) => run.length >= LEAST_BLOCKS);
}

/** If its element cannot be loaded, the line stays empty and the blocks all show. */
function createLine({ pending }: BlockContext): HTMLElement {
  const line = document.createElement(TAG);
  line.setAttribute('nested', '');
  line.setAttribute('exportparts', BLOCK_PARTS);
  pending.track(loadElement(TAG));
  return line;
}

export class Activities {
  /** By the element of the first block that each stands for. */
  private lines = new Map<HTMLElement, HTMLElement>();

  constructor(private readonly root: HTMLElement) {}

  /** `all` is every block of a list. `isOpen` says that the list still grows. */
  update(all: readonly ActivityMember[], { isOpen, context }: { isOpen: boolean; context: BlockContext }): void {
    const before = this.lines;
    this.lines = new Map();
    const last = all.findLast(({ block }) => !hasTrait(componentOf(block), 'staysLast'));
    for (const members of runsOf(all)) {
      const first = itemAt(members, 0).element;
      const known = before.get(first);
      const line = known ?? createLine(context);
      Object.assign(line, { members, outerContext: context, streaming: isOpen, last: members.at(-1) === last });
      if (!known) first.before(line);
      this.lines.set(first, line);
    }
    for (const [element, line] of before) if (!this.lines.has(element)) Object.assign(line, { members: [] }).remove();
    this.root.toggleAttribute('data-folds', this.lines.size > 0);
  }
}
