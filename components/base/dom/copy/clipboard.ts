// Select All and Copy, for a page that holds elements of the kit.
import { mount, type Sketch } from '../patch.js';
import { flatChildren, flatPath, isKitElement, selectedRange } from './flat-tree.js';
import { plainText } from './plain-text.js';
import { selectedContent } from './selected-content.js';

/** The first or last text under `node` that shows and can be selected. */
function outermostText(node: Node, end: 'first' | 'last'): Text | undefined {
  if (node instanceof Text) return node.data.trim() ? node : undefined;
  if (!(node instanceof Element) || node.matches('textarea, select, svg')) return undefined;
  const { display, userSelect } = getComputedStyle(node);
  if (userSelect === 'none' || !(display === 'contents' || node.checkVisibility())) return undefined;
  const children = flatChildren(node);
  for (const child of end === 'first' ? children : children.toReversed()) {
    const text = outermostText(child, end);
    if (text) return text;
  }
  return undefined;
}

const isInKit = (node: Node): boolean => flatPath(node).some(isKitElement);

/**
 * Chromium's Select All stays inside the shadow root that was last clicked, and cannot start or end inside one. Where
 * either would happen in an element of the kit, this selects the page's text from end to end.
 */
export function selectAll(event: KeyboardEvent): void {
  // On a keyboard without Latin letters, the key's place decides.
  const isKeyA = /^[a-z]$/i.test(event.key) ? event.key.toLowerCase() === 'a' : event.code === 'KeyA';
  if (!isKeyA || event.altKey || event.shiftKey) return;
  const caret = selectedRange()?.startContainer;
  const dialog = caret && flatPath(caret).find((node) => node instanceof Element && node.matches(':modal'));
  const scope = dialog ?? document.querySelector(':modal') ?? document.body;
  const first = outermostText(scope, 'first');
  const last = outermostText(scope, 'last');
  if (!first || !last || ![first, last, caret ?? first].some(isInKit)) return;
  event.preventDefault();
  getSelection()?.setBaseAndExtent(first, 0, last, last.length);
}

/** The classes in the sketches are hints for the plain text, and mean nothing where the HTML is pasted. */
function htmlOf(sketches: Sketch[]): string {
  const holder = document.createElement('div');
  holder.append(...sketches.map((described) => mount(described).node));
  for (const element of holder.querySelectorAll('[class]')) element.removeAttribute('class');
  return new XMLSerializer().serializeToString(holder);
}

/** Puts the selection on the clipboard as text and as HTML, if some of it lies in an element of the kit. */
export function copySelection(event: ClipboardEvent): void {
  const range = selectedRange();
  const sketches = range && selectedContent(range);
  const text = sketches && plainText(sketches);
  if (!sketches || !text) return;
  const forms = Object.entries({ 'text/plain': text, 'text/html': htmlOf(sketches) });
  if (event.eventPhase !== Event.NONE) {
    for (const [type, content] of forms) event.clipboardData?.setData(type, content);
    event.preventDefault();
  } else if (navigator.clipboard) {
    // The reader was faster than this module's download. If the write is refused, the browser's own copy stands.
    const blobs = forms.map(([type, content]) => [type, new Blob([content], { type })]);
    navigator.clipboard.write([new ClipboardItem(Object.fromEntries(blobs))]).catch(() => undefined);
  }
}
