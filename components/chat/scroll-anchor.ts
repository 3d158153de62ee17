/** Scroll positions are fractions that browsers round, so a difference under this is none. */
const ROUNDING_PX = 1;

/**
 * Keeps what the reader sees in its place when something above it changes its height. Most browsers do that themselves,
 * and without cutting a smooth scroll short, so this steps in only where the browser has not.
 */
export class ScrollAnchor {
  private noted?: { element: Element; top: number; scrollTop: number };

  constructor(private readonly scroller: HTMLElement) {}

  /** Notes where the first of `candidates` that is in view stands, if any is. */
  note(candidates: Iterable<Element>): void {
    this.noted = undefined;
    const view = this.scroller.getBoundingClientRect();
    for (const element of candidates) {
      const { top, bottom } = element.getBoundingClientRect();
      if (bottom <= view.top) continue;
      if (top < view.bottom) this.noted = { element, top: top - view.top, scrollTop: this.scroller.scrollTop };
      return;
    }
  }

  restore(): void {
    const { scroller, noted } = this;
    if (!noted?.element.isConnected || Math.abs(scroller.scrollTop - noted.scrollTop) >= ROUNDING_PX) return;
    const drift = noted.element.getBoundingClientRect().top - scroller.getBoundingClientRect().top - noted.top;
    if (Math.abs(drift) >= ROUNDING_PX) scroller.scrollTop += drift;
  }
}
