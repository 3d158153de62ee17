import type { Props } from '../../src/core/types.js';

const RESERVED = /^(_|render(Root|Options)$|isUpdatePending$|hasUpdated$|imageHosts$|toolViews$|strings$)/;

function isMethod(prototype: object | null, name: string): boolean {
  const own = prototype && Object.getOwnPropertyDescriptor(prototype, name);
  return own ? typeof own.value === 'function' : !!prototype && isMethod(Object.getPrototypeOf(prototype), name);
}

const verdicts = new Map<string, boolean>();

function isSettable(tag: string, name: string): boolean {
  const { prototype } = customElements.get(tag) ?? HTMLElement;
  if (name === 'title' || name === 'id') return true;
  return !(name in HTMLElement.prototype || RESERVED.test(name) || isMethod(prototype, name));
}

/** Leaves out the props that would reach the element's own workings, such as `innerHTML`, `onclick` or a method. */
export function settableOn(tag: string, props: object): Props {
  const settable: Props = {};
  for (const [name, value] of Object.entries(props)) {
    const key = `${tag} ${name}`;
    if (!verdicts.has(key)) verdicts.set(key, isSettable(tag, name));
    if (verdicts.get(key)) settable[name] = value;
  }
  return settable;
}
