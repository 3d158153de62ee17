import type { Props } from '../../src/core/types.js';

const RESERVED = /^(_|render(Root|Options)$|isUpdatePending$|hasUpdated$|imageHosts$|toolViews$|strings$)/;

function isMethod(prototype: object | null, name: string): boolean {
  const own = prototype && Object.getOwnPropertyDescriptor(prototype, name);
  return own ? typeof own.value === 'function' : !!prototype && isMethod(Object.getPrototypeOf(prototype), name);
}

/** Leaves out the props that would reach the element's own workings, such as `innerHTML`, `onclick` or a method. */
export function settableOn(tag: string, props: object): Props {
  const { prototype } = customElements.get(tag) ?? HTMLElement;
  const isSettable = (name: string): boolean =>
    name === 'title' ||
    name === 'id' ||
    !(name in HTMLElement.prototype || RESERVED.test(name) || isMethod(prototype, name));
  return Object.fromEntries(Object.entries(props).filter(([name]) => isSettable(name)));
}
