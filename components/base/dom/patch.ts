// Keeps DOM in step with a tree of plain descriptions. Lit's text bindings replace a text node's data,
// which drops a selection inside it; this appends instead, and skips descriptions that kept their identity.
import { continues } from '../../../src/core/values.js';
import { holdSelection, holdsSelection } from './selection.js';

export interface ViewElement {
  tag: string;
  attributes?: Record<string, string | undefined>;
  properties?: Record<string, unknown>;
  children?: readonly View[];
}

export type View = string | ViewElement;

/** A view and the DOM made for it. */
export interface Mounted {
  view: View;
  node: ChildNode;
  children: Mounted[];
}

const LONG_RUN = 32;

export function view(tag: string, attributes?: ViewElement['attributes'], children?: readonly View[]): ViewElement {
  return { tag, attributes, children };
}

/** A stretch of long content. A settled one is skipped by layout and paint while it is off screen. */
export function group(children: readonly View[], settled: boolean, tag = 'div'): ViewElement {
  return view(tag, { class: settled ? 'group settled' : 'group' }, children);
}

function forEachChange<Value>(
  before: Record<string, Value> | undefined,
  after: Record<string, Value> | undefined,
  apply: (name: string, value: Value | undefined) => void,
): void {
  for (const name in before) if (!after || !(name in after)) apply(name, undefined);
  for (const name in after) if (after[name] !== before?.[name]) apply(name, after[name]);
}

function updateElement(mounted: Mounted, before: ViewElement | undefined, after: ViewElement): void {
  const element = mounted.node as Element;
  forEachChange(before?.attributes, after.attributes, (name, value) =>
    value === undefined ? element.removeAttribute(name) : element.setAttribute(name, value),
  );
  forEachChange(before?.properties, after.properties, (name, value) => Reflect.set(element, name, value));
  patch(element, mounted.children, after.children ?? []);
}

export function mount(next: View): Mounted {
  const isText = typeof next === 'string';
  const mounted = { view: next, node: isText ? new Text(next) : document.createElement(next.tag), children: [] };
  if (!isText) updateElement(mounted, undefined, next);
  return mounted;
}

/** Returns false where `next` needs a node of its own. */
export function update(mounted: Mounted, next: View): boolean {
  const before = mounted.view;
  if (before === next) return true;
  if (typeof before === 'string') {
    if (typeof next !== 'string' || !continues(next, before)) return false;
    (mounted.node as Text).appendData(next.slice(before.length));
  } else if (typeof next !== 'string' && next.tag === before.tag) updateElement(mounted, before, next);
  else return false;
  mounted.view = next;
  return true;
}

/** Makes the children of `parent`, which `mounted` lists, match `views`. */
export function patch(parent: Element, mounted: Mounted[], views: readonly View[]): void {
  let restoreSelection: (() => void) | undefined;
  views.forEach((next, index) => {
    const current = mounted[index];
    // Appending to a text node lays its whole paragraph out at once, and a new sibling then does so again.
    const isCheaperAnew =
      index > LONG_RUN &&
      views.length > mounted.length &&
      typeof next === 'string' &&
      current?.view !== next &&
      !holdsSelection(parent);
    if (current && !isCheaperAnew && update(current, next)) return;
    const { node } = (mounted[index] = mount(next));
    if (!current) return parent.append(node);
    restoreSelection ??= holdSelection(parent);
    current.node.replaceWith(node);
  });
  while (mounted.length > views.length) {
    restoreSelection ??= holdSelection(parent);
    mounted.pop()!.node.remove();
  }
  restoreSelection?.();
}
