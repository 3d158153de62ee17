import type { LitElement, ReactiveController } from 'lit';

/** Within this many pixels of the end, the reader counts as being there. */
const NEAR_PX = 24;
/** Scroll positions are fractions that browsers round, so a difference up to this is none. */
const ROUNDING_PX = 2;

/** Keeps the host's `.scroller` at its end as it grows, until the reader scrolls up. */
export class FollowController implements ReactiveController {
  isFollowing = true;
  private scroller?: HTMLElement;
  private observer?: ResizeObserver;
  private lastTop = 0;

  constructor(private readonly host: LitElement) {
    host.addController(this);
  }

  hostConnected(): void {
    if (this.host.hasUpdated) this.hostUpdated();
  }

  hostUpdated(): void {
    if (this.observer || !this.host.isConnected) return;
    const scroller = this.host.renderRoot.querySelector<HTMLElement>('.scroller');
    if (!scroller) return;
    this.scroller = scroller;
    scroller.addEventListener('scroll', this.onScroll, { passive: true });
    this.observer = new ResizeObserver(() => {
      // The reader may have scrolled in this very frame, before any event has said so.
      this.onScroll();
      if (this.isFollowing) this.follow();
    });
    for (const box of [scroller, ...scroller.children]) this.observer.observe(box);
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
  }

  /** Growth also leaves the end behind, so only a move upwards stops the following. */
  private readonly onScroll = (): void => {
    if (!this.scroller?.clientHeight) return;
    const { scrollTop, scrollHeight, clientHeight } = this.scroller;
    const gap = scrollHeight - scrollTop - clientHeight;
    const movedUp = scrollTop < this.lastTop - 1;
    const movedDown = scrollTop > this.lastTop;
    if (movedUp && gap > ROUNDING_PX) this.setFollowing(false);
    else if (gap <= (movedDown ? NEAR_PX : ROUNDING_PX)) this.setFollowing(true);
    this.lastTop = scrollTop;
  };

  private setFollowing(isFollowing: boolean): void {
    if (isFollowing === this.isFollowing) return;
    this.isFollowing = isFollowing;
    this.host.requestUpdate();
  }
}
