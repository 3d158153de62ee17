// The CDN module loads the chat on first use, but the very next script may already call it. Until the element is
// defined it gets a prototype that stands in for its class. The upgrade replaces that prototype, so nothing is left.
import { loadElement } from '../base/load-element.js';
import type { OutkitChat } from './chat.js';

const METHODS = ['send', 'retry', 'stop', 'clear', 'focus', 'flush'] as const;

/** Calls are made in their order, once the element has taken the properties that were assigned to it meanwhile. */
const deferred = (name: (typeof METHODS)[number]) =>
  async function (this: OutkitChat, ...values: unknown[]): Promise<unknown> {
    await loadElement(this.localName);
    // The definition has upgraded only the elements that are in the page.
    customElements.upgrade(this);
    if (this.isConnected) await this.updateComplete;
    return Reflect.apply(this[name], this, values);
  };

/** Makes an `<outkit-chat>` that is not yet defined usable. */
export function standInForChat(element: Element): void {
  const standIn = Object.assign(Object.create(HTMLElement.prototype), { status: 'ready', messages: [], draft: '' });
  for (const name of METHODS) standIn[name] = deferred(name);
  Object.setPrototypeOf(element, standIn);
}
