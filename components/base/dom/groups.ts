// The one way to keep long content cheap. Layout and paint cost more than parsing does, so a long list
// of anything is cut into groups of a fixed size, and the browser skips a *settled* group while it is
// off screen (`content-visibility: auto`).
//
// - A member's group follows from its index, so nothing moves to another group as the list grows.
// - A group settles once more than half a group follows it. By then it has stopped changing, and while
//   streaming the browser has laid it out and remembers its height, so the page does not jump.
//
// `groupsOf` gives the rule to a Lit template, `GroupElements` applies it to elements that the caller
// fills by hand, and `GroupSketches` to sketches. `group-window.ts` takes far groups out of the page altogether.
import { css } from 'lit';
import { sketch, type Sketch } from './patch.js';

/** How many members make a group. Small groups are skipped sooner, but the browser must watch each one. */
export const GROUP_SIZES = { blocks: 8, markdownNodes: 16, codeLines: 12, tableRows: 25, messages: 4 };

/** An element whose groups are far from 40em high gives its own guess as `contain-intrinsic-height`. */
export const groupStyles = css`
  .group {
    display: flow-root;
    /* A settled group clips its content, and a focus ring at its edge must still show. */
    overflow-clip-margin: 4px;
  }
  /* The last group is left out: it still grows, and remembering its height would cost each frame a second pass. */
  .group:not(:last-child) {
    contain-intrinsic-size: auto none auto 40em;
  }
  .group.settled {
    content-visibility: auto;
  }
`;

export interface Group {
  /** The index of its first member, and the index after its last. */
  from: number;
  to: number;
  className: string;
}

function countSettled(memberCount: number, size: number): number {
  return Math.max(0, Math.ceil((memberCount - size / 2) / size) - 1);
}

const classNameAt = (index: number, settledCount: number): string => (index < settledCount ? 'group settled' : 'group');

/** The groups of a list of `memberCount` members, from the group at index `first` on. */
export function groupsOf(memberCount: number, size: number, first = 0): Group[] {
  const settledCount = countSettled(memberCount, size);
  const groups: Group[] = [];
  for (let index = first; index * size < memberCount; index++) {
    const from = index * size;
    groups.push({ from, to: Math.min(from + size, memberCount), className: classNameAt(index, settledCount) });
  }
  return groups;
}

/** The same group, for a caller that knows better than the rule whether the browser may skip it. */
export const withSettling = (group: Group, { isSettled }: { isSettled: boolean }): Group => ({
  ...group,
  className: isSettled ? 'group settled' : 'group',
});

/** Keeps one element for each group at the end of `parent`. The caller puts the members into them. */
export class GroupElements {
  private readonly elements: HTMLElement[] = [];
  private settledCount = 0;

  constructor(
    private readonly parent: Element,
    private readonly tag: string,
    private readonly size: number,
  ) {}

  /** Says how many members there are. Surplus groups go, and the others settle or cease to. */
  resize(memberCount: number): void {
    for (const surplus of this.elements.splice(Math.ceil(memberCount / this.size))) surplus.remove();
    const settledCount = countSettled(memberCount, this.size);
    const from = Math.min(settledCount, this.settledCount);
    const to = Math.max(settledCount, this.settledCount);
    this.elements.slice(from, to).forEach((element, offset) => {
      element.className = classNameAt(from + offset, settledCount);
    });
    this.settledCount = settledCount;
  }

  /** The element for the member at `memberIndex`. It is made on first use, so ask for new members in order. */
  elementFor(memberIndex: number): HTMLElement {
    const index = Math.floor(memberIndex / this.size);
    let element = this.elements[index];
    if (!element) {
      element = document.createElement(this.tag);
      element.className = classNameAt(index, this.settledCount);
      this.elements[index] = element;
      this.parent.append(element);
    }
    return element;
  }
}

/**
 * Describes a growing list as groups. A settled group keeps its sketch, so `patch` skips it, for as long
 * as its last member is the same object. So when a member is replaced, those after it must be too.
 */
export class GroupSketches<Member extends object> {
  private readonly settledSketches: Sketch[] = [];
  private readonly lastMembers: (Member | undefined)[] = [];

  constructor(
    private readonly tag: string,
    private readonly size: number,
  ) {}

  /** `describe` gives the content of the group that holds `members`. */
  sketchesOf(all: readonly Member[], describe: (members: Member[]) => Sketch[]): Sketch[] {
    const { size, settledSketches, lastMembers } = this;
    const settledCount = countSettled(all.length, size);
    let kept = Math.min(settledSketches.length, settledCount);
    while (kept > 0 && lastMembers[kept - 1] !== all[kept * size - 1]) kept--;
    settledSketches.length = kept;
    lastMembers.length = kept;

    const sketches = settledSketches.slice();
    for (const { from, to, className } of groupsOf(all.length, size, kept)) {
      const group = sketch(this.tag, { class: className }, describe(all.slice(from, to)));
      sketches.push(group);
      if (sketches.length > settledCount) continue;
      settledSketches.push(group);
      lastMembers.push(all[to - 1]);
    }
    return sketches;
  }
}
