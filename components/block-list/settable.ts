// A block's props come from a model and are assigned to an element, so some names must not pass.
import type { Props } from '../../src/core/types.js';

/** Every element has these, but they are harmless and blocks use them as props. */
const ALLOWED_BUILT_INS = new Set(['title', 'id']);
const LIT_FIELDS = ['renderRoot', 'renderOptions', 'isUpdatePending', 'hasUpdated'];
const PAGE_SETTINGS = ['imageHosts', 'toolViews', 'strings'];
const RESERVED = new Set([...LIT_FIELDS, ...PAGE_SETTINGS]);

/** Reads descriptors, because reading the property itself would call a getter on the prototype. */
function isMethod(prototype: object | null, name: string): boolean {
  if (!prototype) return false;
  const descriptor = Object.getOwnPropertyDescriptor(prototype, name);
  return descriptor ? typeof descriptor.value === 'function' : isMethod(Object.getPrototypeOf(prototype), name);
}

function isSettable(tag: string, name: string): boolean {
  if (ALLOWED_BUILT_INS.has(name)) return true;
  if (name.startsWith('_') || RESERVED.has(name) || name in HTMLElement.prototype) return false;
  const { prototype } = customElements.get(tag) ?? HTMLElement;
  return !isMethod(prototype, name);
}

/** For each tag, the answers of `isSettable`, which is asked about the same names in every frame. */
const verdictsByTag = new Map<string, Map<string, boolean>>();

/** Leaves out the props that would reach the element's own workings, such as `innerHTML`, `onclick` or a method. */
export function settableOn(tag: string, props: object): Props {
  const settable: Props = {};
  const verdicts = verdictsByTag.get(tag) ?? new Map<string, boolean>();
  verdictsByTag.set(tag, verdicts);
  for (const name of Object.keys(props)) {
    if (!verdicts.has(name)) verdicts.set(name, isSettable(tag, name));
    if (verdicts.get(name)) settable[name] = Reflect.get(props, name);
  }
  return settable;
}
