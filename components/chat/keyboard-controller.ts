import type { LitElement, ReactiveController } from 'lit';

/**
 * Tells a popup's `.panel` how much of the screen an on-screen keyboard leaves. Phones lay the keyboard over fixed
 * boxes, and may slide the page under it, and only `visualViewport` says by how much.
 */
export class KeyboardController implements ReactiveController {
  private listening?: AbortController;

  constructor(
    private readonly host: LitElement,
    private readonly isShowing: () => boolean,
  ) {}

  hostConnected(): void {
    if (this.host.hasUpdated) this.hostUpdated();
  }

  hostUpdated(): void {
    if (!this.host.isConnected || !this.isShowing()) this.hostDisconnected();
    else if (!this.listening) this.listen();
  }

  hostDisconnected(): void {
    this.listening?.abort();
    this.listening = undefined;
  }

  private listen(): void {
    this.listening = new AbortController();
    const { signal } = this.listening;
    for (const type of ['resize', 'scroll']) visualViewport?.addEventListener(type, () => this.measure(), { signal });
    this.measure();
  }

  private measure(): void {
    const style = this.host.renderRoot.querySelector<HTMLElement>('.panel')?.style;
    if (!style || !visualViewport) return;
    const { offsetTop, height, scale } = visualViewport;
    // A reader who has zoomed in wants to move around the panel, and not to have it follow.
    const isCovered = scale < 1.01 && (offsetTop > 0 || height < innerHeight - 1);
    style.setProperty('--_view-top', isCovered ? `${offsetTop}px` : null);
    style.setProperty('--_view-height', isCovered ? `${height}px` : null);
    // The keyboard lies over the home indicator, which then needs no room.
    style.setProperty('--_safe-bottom', isCovered ? '0px' : null);
  }
}
