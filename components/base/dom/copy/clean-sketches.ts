// What each rendered element becomes in a copy. Only standard structure counts, so any block is copied well.
import { escapeFormula } from '../../../../src/data/delimited.js';
import { sketch, type Sketch, type SketchElement } from '../patch.js';

const INLINE_TAGS = new Set('b strong i em u s del ins mark code kbd sub sup'.split(' '));
const BLOCK_TAGS = new Set('p h1 h2 h3 h4 h5 h6 blockquote pre dl dt dd table thead tbody tfoot tr'.split(' '));
const PARAGRAPH_TAGS = new Set('p h1 h2 h3 h4 h5 h6 blockquote pre table ul ol dl hr section'.split(' '));
const CONTROLS = 'svg, select, textarea, progress, script, style, [aria-live], [aria-hidden=true], [popover]';
const NUMBER = /^\d+$/;

export interface Placement {
  style: CSSStyleDeclaration;
  /** The element's place among its sibling elements. */
  index: number;
  /** The selection passes right over the element. */
  isWhole: boolean;
}

export const textOf = (described: Sketch): string =>
  typeof described === 'string' ? described : (described.children ?? []).map(textOf).join('');

const isBlank = (described: Sketch): boolean => typeof described === 'string' && !described.trim();
const hasTag = (described: Sketch | undefined, tag: string): described is SketchElement =>
  typeof described === 'object' && described.tag === tag;

/** Whether a sketch has an empty line around it. */
export const standsApart = (described: Sketch): boolean =>
  typeof described !== 'string' && PARAGRAPH_TAGS.has(described.tag);

/** Text that keeps whatever follows it on its line. */
const labelSketch = (text: string): Sketch => sketch('span', { class: 'label' }, [`${text} `]);

/** A button is content only where it stands in text, as a citation or a column's name does. */
export function isControl(element: Element): boolean {
  if (element.localName !== 'button') return element.matches(CONTROLS);
  return !element.matches('.citation, .note, th > :not(.tool), [aria-selected=true]');
}

/** A formula as its TeX between dollar signs, if `element` is one. */
export function formulaSketch(element: Element): Sketch | undefined {
  const annotation = element.localName === 'math' && element.querySelector('annotation[encoding="application/x-tex"]');
  const tex: unknown = annotation ? annotation.textContent : Reflect.get(element, 'tex');
  if (typeof tex !== 'string') return undefined;
  const isDisplay = element.hasAttribute('display') && element.getAttribute('display') !== 'inline';
  return isDisplay ? sketch('p', undefined, [`$$${tex.trim()}$$`]) : `$${tex.trim()}$`;
}

/** Text with the white space that it shows. A space that must not collapse gets a sketch of its own. */
export function textSketches(text: string, { whiteSpace }: CSSStyleDeclaration): Sketch[] {
  const keepsLines = whiteSpace.startsWith('pre') || whiteSpace === 'break-spaces';
  const keepsSpaces = keepsLines && whiteSpace !== 'pre-line';
  return (keepsLines ? text.split('\n') : [text]).flatMap((line, index) => [
    ...(index > 0 ? [sketch('br')] : []),
    keepsSpaces ? sketch('span', { class: 'verbatim' }, [line]) : line.replace(/[ \t\r\n]+/g, ' '),
  ]);
}

/** Takes away the number that an item draws for itself, as a step or a source does. */
function withoutOwnNumber(sketches: readonly Sketch[]): { number: string; rest: Sketch[] } | undefined {
  const index = sketches.findIndex((described) => !isBlank(described));
  const first = sketches[index];
  if (typeof first !== 'object') return undefined;
  const after = sketches.slice(index + 1);
  const text = textOf(first).trim();
  if (NUMBER.test(text)) return { number: text, rest: after };
  const inner = withoutOwnNumber(first.children ?? []);
  return inner && { number: inner.number, rest: [{ ...first, children: inner.rest }, ...after] };
}

function itemSketch(item: Element, children: Sketch[], { style, index }: Placement): Sketch {
  const list = item.parentElement;
  if (!(list instanceof HTMLOListElement)) return sketch('li', undefined, children);
  const drawsOwnMarker = style.listStyleType === 'none' && !item.querySelector('input');
  const own = drawsOwnMarker ? withoutOwnNumber(children) : undefined;
  if (own) return sketch('li', { value: own.number }, own.rest);
  const value = drawsOwnMarker ? undefined : String(list.start + index);
  return sketch('li', { value }, children);
}

/** A list counts as numbered if any of its items has a number. */
function listSketch(list: Element, items: Sketch[]): Sketch {
  const isNumbered = items.some((item) => hasTag(item, 'li') && item.attributes?.value);
  return sketch(isNumbered ? 'ol' : 'ul', { class: list.matches('.loose') ? 'loose' : undefined }, items);
}

function cellSketch(cell: Element, children: Sketch[]): Sketch {
  const text = children.map(textOf).join('').trim();
  // Pasted into a spreadsheet, a cell must stay text.
  return sketch(cell.localName, undefined, escapeFormula(text) === text ? children : [escapeFormula(text)]);
}

/** What an element without text stands for. */
function emptyElementSketches(element: Element): Sketch[] {
  if (element.matches('br, hr, td, th')) return [sketch(element.localName)];
  if (element instanceof HTMLImageElement)
    return [sketch('img', { referrerpolicy: 'no-referrer', src: element.src, alt: element.alt })];
  if (!(element instanceof HTMLInputElement) || element.type !== 'checkbox') return [];
  return [labelSketch(element.checked ? '[x]' : '[ ]')];
}

/** `children` are the element's selected content. */
export function cleanElement(element: Element, children: Sketch[], placement: Placement): Sketch[] {
  const { style, isWhole } = placement;
  const tag = element.localName;
  const isInline = style.display.startsWith('inline') || style.display === 'contents';
  if (children.every(isBlank)) {
    const own = isWhole ? emptyElementSketches(element) : [];
    return own.length > 0 || !isInline ? own : children;
  }
  const isMark = element.matches('.citation, .note');
  const content = isMark ? [`[${children.map(textOf).join('')}]`] : children;
  if (element instanceof HTMLAnchorElement && element.href) return [sketch('a', { href: element.href }, content)];
  if (tag === 'li') return [itemSketch(element, content, placement)];
  if (tag === 'ul' || tag === 'ol') return [listSketch(element, content)];
  if (tag === 'td' || tag === 'th') return [cellSketch(element, content)];
  const note = element.matches('.footnote') ? withoutOwnNumber(content) : undefined;
  if (note) return [sketch('section', undefined, [labelSketch(`[${note.number}]`), ...note.rest])];
  if (INLINE_TAGS.has(tag)) return [sketch(tag, undefined, content)];
  if (isInline || tag === 'button') return content;
  // A box around nothing but paragraphs, lists and the like adds nothing.
  const filled = content.filter((child) => !isBlank(child));
  if ((tag === 'p' || !BLOCK_TAGS.has(tag)) && filled.every(standsApart)) return filled;
  if (BLOCK_TAGS.has(tag)) return [sketch(tag, undefined, content)];
  // These are boxes only because a flex or grid container has made them so. They stand side by side.
  if (tag === 'span' || tag === 'small') return [sketch('span', undefined, [...content, ' '])];
  // A block of the kit stands apart as a paragraph does.
  return [sketch(element.matches('.block, article') ? 'section' : 'div', undefined, content)];
}
