import type { LitElement, ReactiveController } from 'lit';

/** Whether something around `element` would cut it off, if it took its full height there. */
function isClipped(element: Element): boolean {
  const { assignedSlot, parentNode } = element;
  const around = assignedSlot ?? (parentNode instanceof ShadowRoot ? parentNode.host : element.parentElement);
  if (!around || around === document.documentElement) return false;
  const { overflowY, clipPath, contain, position } = getComputedStyle(around);
  const clips = overflowY !== 'visible' || clipPath !== 'none' || contain !== 'none' || position === 'fixed';
  return clips || isClipped(around);
}

/**
 * Keeps the host's `[popover]` children in the browser's top layer. There `position: fixed` means the screen, whatever
 * transform, filter or clipping an ancestor has. A browser without popovers shows them as plain fixed boxes.
 */
export class TopLayerController implements ReactiveController {
  private readonly visible = new WeakSet<Element>();
  private observer?: ResizeObserver;
  private listening?: AbortController;
  private isInPrintedFlow = false;

  constructor(private readonly host: LitElement) {}

  private get popovers(): HTMLElement[] {
    if (!this.host.isConnected || !('popover' in HTMLElement.prototype)) return [];
    return [...this.host.renderRoot.children].filter((child): child is HTMLElement => child.hasAttribute('popover'));
  }

  hostConnected(): void {
    this.observer = new ResizeObserver((entries) => entries.forEach((entry) => this.raiseOnAppearing(entry)));
    this.listening = new AbortController();
    const { signal } = this.listening;
    addEventListener('beforeprint', () => this.setPrinting(true), { signal });
    addEventListener('afterprint', () => this.setPrinting(false), { signal });
    matchMedia('print').addEventListener('change', ({ matches }) => this.setPrinting(matches), { signal });
    // Moving an element closes its popovers.
    if (this.host.hasUpdated) this.hostUpdated();
  }

  hostUpdated(): void {
    for (const popover of this.popovers) {
      popover.togglePopover(!this.isInPrintedFlow);
      this.observer?.observe(popover);
    }
  }

  hostDisconnected(): void {
    this.observer?.disconnect();
    this.listening?.abort();
  }

  /** What entered the top layer last lies on top, and that may be a dialog of the page's that holds the chat. */
  private raiseOnAppearing({ target, contentRect }: ResizeObserverEntry): void {
    const popover = this.popovers.find((each) => each === target);
    if (!contentRect.width) this.visible.delete(target);
    else if (popover && !this.visible.has(popover) && !this.isInPrintedFlow) {
      this.visible.add(popover);
      popover.togglePopover(false);
      popover.togglePopover(true);
    }
  }

  /** On paper the panel takes its place in the page's flow. Where it would be cut off there, it comes after the page. */
  private setPrinting(isPrinting: boolean): void {
    const { popovers } = this;
    this.isInPrintedFlow = isPrinting && popovers.length > 0 && !isClipped(this.host);
    if (isPrinting)
      for (const { style } of popovers) style.setProperty('--_page-end', `${document.documentElement.offsetHeight}px`);
    this.hostUpdated();
  }
}
