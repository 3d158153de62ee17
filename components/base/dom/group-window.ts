// For a list too long to keep in the page at all. Of the groups that `groupsOf` cuts it into, only those around the view
// are there, and one empty box of the same height stands for each run of the others.
import { withSettling, type Group } from './groups.js';

/** The height of a group that has never been in the page. */
const GUESSED_HEIGHT_PX = 600;
/** How many heights of the view are kept ready on each side of it, so that a quick scroll meets no gap. */
const VIEWS_AHEAD = 1.5;
/** The group in the middle of the view, one on each side, and the last. */
const LEAST_GROUPS = 4;

/** A run of groups that are out of the page. */
export interface Gap {
  height: number;
  side: 'before' | 'after';
  /** The index of its member that is nearest to the view. */
  nearest: number;
}

/** What stands in a group's place: the group, the gap that begins with it, or nothing further into a gap. */
export type Place = Group | Gap | undefined;

/** Decides which groups are in the page. The last always is, because that is where a list grows. */
export class GroupWindow {
  private readonly heights: number[] = [];
  /** The indexes of the first and the last group near the view. Without them the view is at the end. */
  private near?: { first: number; last: number };
  /** How many groups are near the view while it is at the end. */
  private countAtEnd = LEAST_GROUPS;

  setHeight(index: number, height: number): void {
    this.heights[index] = height;
  }

  /** `top` counts from the top of the first group. Returns whether other groups are near the view now. */
  moveTo(top: number, viewHeight: number): boolean {
    const middle = this.indexAt(top + viewHeight / 2);
    const first = Math.min(middle - 1, this.indexAt(top - VIEWS_AHEAD * viewHeight));
    const last = Math.max(middle + 1, this.indexAt(top + (1 + VIEWS_AHEAD) * viewHeight));
    const hasMoved = first !== this.near?.first || last !== this.near.last;
    this.near = { first, last };
    return hasMoved;
  }

  /** Keeps the view at the end, however the list grows. Returns whether other groups are near the view now. */
  moveToEnd(viewHeight: number): boolean {
    // The window is as large here as elsewhere, so that the page's size does not depend on the view's place.
    const wanted = (1 + 2 * VIEWS_AHEAD) * viewHeight;
    let count = 0;
    for (let height = 0; height < wanted && count < this.heights.length; count++) {
      height += this.heightAt(this.heights.length - 1 - count);
    }
    const countAtEnd = Math.max(count + 1, LEAST_GROUPS);
    const hasMoved = !!this.near || countAtEnd !== this.countAtEnd;
    this.near = undefined;
    this.countAtEnd = countAtEnd;
    return hasMoved;
  }

  /** One place for each group. Those whose index is in `held` stay in the page wherever the view is. */
  placesOf(groups: readonly Group[], held: ReadonlySet<number>): Place[] {
    const end = groups.length - 1;
    this.heights.length = groups.length;
    const { first, last } = this.near ?? { first: groups.length - this.countAtEnd, last: end };
    let gap: Gap | undefined;
    return groups.map((group, index) => {
      if ((index >= first && index <= last) || index === end || held.has(index)) {
        gap = undefined;
        // The browser reports a guess as the height of a group that it skips. That does no harm at the end alone.
        return withSettling(group, { isSettled: !this.near && index !== end });
      }
      const beginsGap = !gap;
      gap ??= { height: 0, side: index < first ? 'before' : 'after', nearest: group.from };
      gap.height += this.heightAt(index);
      if (gap.side === 'before') gap.nearest = group.to - 1;
      return beginsGap ? gap : undefined;
    });
  }

  private heightAt(index: number): number {
    return this.heights[index] ?? GUESSED_HEIGHT_PX;
  }

  private indexAt(offset: number): number {
    let index = 0;
    for (let bottom = this.heightAt(0); bottom <= offset; bottom += this.heightAt(index)) index++;
    return index;
  }
}
