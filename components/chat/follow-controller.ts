import type { LitElement, ReactiveController } from 'lit';

/** Within this many pixels of the end, the reader counts as being there. */
const NEAR = 24;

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
    const scroller = (this.scroller = this.host.renderRoot.querySelector<HTMLElement>('.scroller')!);
    scroller.addEventListener('scroll', this.onScroll, { passive: true });
    this.observer = new ResizeObserver(() => {
      // The reader may have scrolled in this very frame, before any event has said so.
      this.onScroll();
      if (this.isFollowing) this.follow();
    });
    for (const box of [scroller, scroller.firstElementChild!]) this.observer.observe(box);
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
    const { scrollTop, scrollHeight, clientHeight } = this.scroller!;
    if (!clientHeight) return;
    const gap = scrollHeight - scrollTop - clientHeight;
    if (scrollTop < this.lastTop - 1 && gap > 2) this.setFollowing(false);
    else if (gap <= (scrollTop > this.lastTop ? NEAR : 2)) this.setFollowing(true);
    this.lastTop = scrollTop;
  };

  private setFollowing(isFollowing: boolean): void {
    if (isFollowing === this.isFollowing) return;
    this.isFollowing = isFollowing;
    this.host.requestUpdate();
  }
}
