/** Defines an element unless its tag is taken, so that loading the kit twice is harmless. */
export function register(tag: string, element: CustomElementConstructor): void {
  if (globalThis.customElements && !customElements.get(tag)) customElements.define(tag, element);
}
