// Keeps DOM in step with a tree of plain descriptions. Lit's text bindings replace a text node's data,
// which drops a selection inside it; this appends instead, and skips descriptions that kept their identity.
import { continues } from '../../../src/core/values.js';
import { holdsSelection, saveSelection } from './selection.js';

export interface SketchElement {
  tag: string;
  attributes?: Record<string, string | undefined>;
  properties?: Record<string, unknown>;
  children?: readonly Sketch[];
}

/** A description of one DOM node. A string describes a text node. */
export type Sketch = string | SketchElement;

/** A sketch and the DOM made for it. */
export interface Mounted {
  sketch: Sketch;
  node: ChildNode;
  children: Mounted[];
}

/** Past this many siblings, laying their paragraph out twice costs more than a new text node does. */
const MANY_SIBLINGS = 32;

export function sketch(
  tag: string,
  attributes?: SketchElement['attributes'],
  children?: readonly Sketch[],
): SketchElement {
  return { tag, attributes, children };
}

function forEachChange<Value>(
  before: Record<string, Value> | undefined,
  after: Record<string, Value> | undefined,
  apply: (name: string, value: Value | undefined) => void,
): void {
  for (const name in before) {
    if (!after || !(name in after)) apply(name, undefined);
  }
  for (const name in after) {
    if (after[name] !== before?.[name]) apply(name, after[name]);
  }
}

function updateElement(
  element: Element,
  children: Mounted[],
  before: SketchElement | undefined,
  after: SketchElement,
): void {
  forEachChange(before?.attributes, after.attributes, (name, value) => {
    if (value === undefined) element.removeAttribute(name);
    else element.setAttribute(name, value);
  });
  forEachChange(before?.properties, after.properties, (name, value) => Reflect.set(element, name, value));
  patch(element, children, after.children ?? []);
}

/** Makes the DOM for a sketch. */
export function mount(next: Sketch): Mounted {
  if (typeof next === 'string') return { sketch: next, node: new Text(next), children: [] };
  const element = document.createElement(next.tag);
  const children: Mounted[] = [];
  updateElement(element, children, undefined, next);
  return { sketch: next, node: element, children };
}

/** Changes a node in place to match `next`. Returns false, and changes nothing, if `next` needs a node of its own. */
export function update(mounted: Mounted, next: Sketch): boolean {
  const { sketch: before, node } = mounted;
  if (before === next) return true;
  // The casts hold because `mount` makes a text node for a string and an element for any other sketch.
  if (typeof before === 'string') {
    if (typeof next !== 'string' || !continues(next, before)) return false;
    (node as Text).appendData(next.slice(before.length));
  } else {
    if (typeof next === 'string' || next.tag !== before.tag) return false;
    updateElement(node as Element, mounted.children, before, next);
  }
  mounted.sketch = next;
  return true;
}

/** Makes the children of `parent`, which `mounted` lists, match `sketches`. */
export function patch(parent: Element, mounted: Mounted[], sketches: readonly Sketch[]): void {
  const gainsChildren = sketches.length > mounted.length;
  let restoreSelection: (() => void) | undefined;

  sketches.forEach((next, index) => {
    const current = mounted[index];
    if (current?.sketch === next) return;
    // Appending to a text node lays its whole paragraph out at once, and a new sibling then does so again.
    const isCheaperAnew = gainsChildren && index > MANY_SIBLINGS && typeof next === 'string';
    if (current && (!isCheaperAnew || holdsSelection(parent)) && update(current, next)) return;
    const made = mount(next);
    mounted[index] = made;
    if (current) {
      restoreSelection ??= saveSelection(parent);
      current.node.replaceWith(made.node);
    } else {
      parent.append(made.node);
    }
  });

  if (mounted.length > sketches.length) {
    restoreSelection ??= saveSelection(parent);
    for (const { node } of mounted.splice(sketches.length)) node.remove();
  }
  restoreSelection?.();
}
