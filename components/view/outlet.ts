import { OutkitElement } from '../base/outkit-element.js';

let outletCount = 0;

/** The kit's element in whose shadow root `element` stands, if it stands in one. */
function kitHostOf(element: Element): Element | undefined {
  const root = element.getRootNode();
  return root instanceof ShadowRoot && root.host instanceof OutkitElement ? root.host : undefined;
}

/**
 * A container in the page's own DOM that shows inside `place`, however many shadow roots lie between them.
 *
 * A slot shows only children of its own root's host. So the container is a child of the kit's outermost element, and
 * each element on the way in gets a `<slot>` as its child, which passes the container on to the next.
 */
export class Outlet {
  readonly container = document.createElement('div');
  private readonly slots: HTMLSlotElement[] = [];
  private readonly observer: MutationObserver;

  /** `place` must be connected, and have a shadow root. */
  constructor(place: Element) {
    const name = `outkit-view-${++outletCount}`;
    place.shadowRoot?.append(this.createSlot(name));
    let outermost = place;
    for (let host = kitHostOf(place); host; host = kitHostOf(host)) {
      outermost.appendChild(this.createSlot(name)).slot = name;
      outermost = host;
    }
    this.container.slot = name;
    outermost.append(this.container);

    // A framework that takes all of an element's children for its own may clear them with `textContent`.
    this.observer = new MutationObserver(() => {
      if (!this.container.parentNode) outermost.append(this.container);
    });
    this.observer.observe(outermost, { childList: true });
  }

  remove(): void {
    this.observer.disconnect();
    this.container.remove();
    for (const slot of this.slots) slot.remove();
  }

  private createSlot(name: string): HTMLSlotElement {
    const slot = Object.assign(document.createElement('slot'), { name });
    this.slots.push(slot);
    return slot;
  }
}
