import type { LitElement, ReactiveController } from 'lit';

/** Within this many pixels of the end, the reader counts as being there. */
const NEAR_PX = 24;
/** Scroll positions are fractions that browsers round, so a difference up to this is none. */
const ROUNDING_PX = 2;

/**
 * Keeps the host's `.scroller` at its end as its `.column` grows, until the reader scrolls up.
 *
 * A browser also scrolls up by itself, when content shrinks, even if only for a moment: a skeleton goes, and the chart
 * that takes its place measures itself before it draws. So the `.floor` holds the scroller's height until the next frame.
 */
export class FollowController implements ReactiveController {
  isFollowing = true;
  private scroller?: HTMLElement;
  private observer?: ResizeObserver;
  private lastTop = 0;
  private lastHeight = 0;

  constructor(private readonly host: LitElement) {
    host.addController(this);
  }

  hostConnected(): void {
    if (this.host.hasUpdated) this.hostUpdated();
  }

  hostUpdated(): void {
    if (this.observer || !this.host.isConnected) return;
    const scroller = this.host.renderRoot.querySelector<HTMLElement>('.scroller');
    const column = scroller?.querySelector<HTMLElement>(':scope > .column');
    const floor = scroller?.querySelector<HTMLElement>(':scope > .floor');
    if (!scroller || !column || !floor) return;
    this.scroller = scroller;
    scroller.addEventListener('scroll', this.onScroll, { passive: true });
    this.observer = new ResizeObserver(() => {
      // The reader may have scrolled in this very frame, before any event has said so.
      this.onScroll();
      floor.style.height = getComputedStyle(column).height;
      if (this.isFollowing) this.follow();
    });
    for (const box of [scroller, column]) this.observer.observe(box);
  }

  hostDisconnected(): void {
    this.observer?.disconnect();
    this.observer = undefined;
    this.lastTop = 0;
  }

  follow(): void {
    this.setFollowing(true);
    if (!this.scroller) return;
    this.scroller.scrollTop = this.scroller.scrollHeight;
    this.lastTop = this.scroller.scrollTop;
    this.lastHeight = this.scroller.clientHeight;
  }

  /** Growth also leaves the end behind, so only a move upwards stops the following. */
  private readonly onScroll = (): void => {
    if (!this.scroller?.clientHeight) return;
    const { scrollTop, scrollHeight, clientHeight } = this.scroller;
    const gap = scrollHeight - scrollTop - clientHeight;
    // A scroller that has got taller shows more above, which is no move.
    const movedUp = scrollTop < this.lastTop - Math.max(0, clientHeight - this.lastHeight) - 1;
    const movedDown = scrollTop > this.lastTop;
    if (movedUp && gap > ROUNDING_PX) this.setFollowing(false);
    else if (gap <= (movedDown ? NEAR_PX : ROUNDING_PX)) this.setFollowing(true);
    this.lastTop = scrollTop;
    this.lastHeight = clientHeight;
  };

  private setFollowing(isFollowing: boolean): void {
    if (isFollowing === this.isFollowing) return;
    this.isFollowing = isFollowing;
    this.host.requestUpdate();
  }
}
