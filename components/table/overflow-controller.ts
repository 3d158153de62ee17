import type { ReactiveController, ReactiveElement } from 'lit';

/** Scroll positions are fractions that browsers round, so a distance up to this is none. */
const ROUNDING_PX = 1;
/** A first column that takes more of the width would leave too little for the others, so it scrolls with them. */
const MAX_PINNED_SHARE = 0.6;
const SKIP_EVENT = 'contentvisibilityautostatechange';

/**
 * Tells the styles on which sides the host's `.scroller` hides columns. Sticky cells cost time in every frame, so the
 * first column is pinned only then.
 */
export class OverflowController implements ReactiveController {
  private scroller?: HTMLElement;
  private observer?: ResizeObserver;
  /** The group of blocks that the table stands in, if any. */
  private group?: Element | null;

  constructor(private readonly host: ReactiveElement) {}

  hostConnected(): void {
    if (this.host.hasUpdated) this.hostUpdated();
  }

  hostUpdated(): void {
    if (this.scroller?.isConnected || !this.host.isConnected) return;
    this.hostDisconnected();
    const scroller = this.host.renderRoot.querySelector<HTMLElement>('.scroller');
    if (!scroller) return;
    this.scroller = scroller;
    scroller.addEventListener('scroll', this.mark, { passive: true });
    this.group = this.host.closest('.group');
    this.group?.addEventListener(SKIP_EVENT, this.onSkipChange);
    this.observe();
  }

  hostDisconnected(): void {
    this.observer?.disconnect();
    this.group?.removeEventListener(SKIP_EVENT, this.onSkipChange);
    this.scroller = undefined;
    this.group = undefined;
  }

  /** The bar is as wide as the scroller, and the header as the table. Unlike those, neither grows with each row. */
  private observe(): void {
    this.observer ??= new ResizeObserver(this.mark);
    for (const box of this.host.renderRoot.querySelectorAll('.bar, thead')) this.observer.observe(box);
  }

  /** Each observed box costs time in every frame, even where the browser skips it. */
  private readonly onSkipChange = (event: Event): void => {
    if (event.target !== this.group) return;
    if ('skipped' in event && event.skipped) this.observer?.disconnect();
    else this.observe();
  };

  private readonly mark = (): void => {
    if (!this.scroller) return;
    const { scrollLeft, scrollWidth, clientWidth, classList, style } = this.scroller;
    const hidden = scrollWidth - clientWidth;
    // From right to left, the position counts down from zero.
    const before = Math.abs(scrollLeft);
    const firstWidth = this.scroller.querySelector('th')?.offsetWidth ?? 0;
    const isPinned = hidden > ROUNDING_PX && firstWidth <= clientWidth * MAX_PINNED_SHARE;
    classList.toggle('pinned', isPinned);
    classList.toggle('more-before', before > ROUNDING_PX);
    classList.toggle('more-after', hidden - before > ROUNDING_PX);
    // A header or link that takes the focus must not come to rest under the pinned column.
    style.scrollPaddingInlineStart = isPinned ? `${firstWidth}px` : '';
  };
}
