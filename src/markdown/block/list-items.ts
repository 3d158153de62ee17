import type { Item } from '../nodes.js';
import type { ItemMarker } from '../repairs/decisions.js';
import { repairs } from '../repairs/index.js';
import { CODE_INDENT, isBlank } from './line-cursor.js';
import type { Line } from './line.js';
import type { OpenBlock } from './open-block.js';

/** A bullet, or a number with `.` or `)`, before a space or the end of the line. */
const ITEM_MARKER = /^(?:[-+*]|(\d{1,9})[.)])(?![^ \t])/;
/** `[ ]` or `[x]`, with text after it. */
const TASK_BOX = /^\[([ xX])\][ \t]+(?=\S)/;

function findMarker({ cursor, container, blocks, depth }: Line): ItemMarker | undefined {
  const [text, digits] = ITEM_MARKER.exec(cursor.content) ?? [];
  const specMarker = text ? { text, number: digits ? Number(digits) : undefined } : undefined;
  return repairs.itemMarker(specMarker, {
    line: cursor,
    isInItem: container.item !== undefined || blocks.path[depth - 2]?.item !== undefined,
    continuesNumbers: container.node.type === 'list' && container.node.start !== undefined,
  });
}

/** How far a line that is not blank must be indented to continue `block`, which is an item or a footnote. */
export function indentNeededBy({ blocks, cursor, depth }: Line, { item, indent, blanks }: OpenBlock): number {
  if (!item) return indent;
  const { node, fence } = blocks.innermost;
  const child = blocks.path[depth + 1]?.node;
  const holdsContainer = child !== undefined && 'children' in child;
  const list = blocks.at(depth - 1).node;
  return repairs.itemIndent(indent, {
    line: cursor,
    item,
    leafType: node.type,
    fence,
    holdsContainer,
    isAfterBlank: blanks !== '',
    previous: list.type === 'list' ? list.children.at(-1) : undefined,
  });
}

/** Begins a list item if its marker is next on the line, and its list too if that is not open. */
export function startItem(line: Line): 'markers' | 'text' | undefined {
  const { cursor } = line;
  const found = findMarker(line);
  if (!found) return undefined;
  const { text: marker, number: start } = found;
  const isEmpty = isBlank(cursor.content.slice(marker.length));
  // A sentence may wrap just before a number or a dash, so only a plain first item interrupts a paragraph.
  const mayInterrupt = !isEmpty && (start === undefined || start === 1);
  if (line.continuedParagraph && !mayInterrupt) return undefined;

  const listMarker = marker.slice(-1);
  if (line.container.listMarker !== listMarker) {
    line.begin({ type: 'list', start, loose: false, children: [], source: '', gap: '' }, { listMarker });
  }
  const block = line.begin<Item>({ type: 'item', children: [], source: '', gap: '' });
  block.item = { marker: found, markerIndent: cursor.indent };
  const markerEnd = cursor.indent + marker.length;
  cursor.skipMarker(marker.length);
  // With more spaces than this, the first is the marker's and the rest indent code.
  const padding = isEmpty || cursor.indent > CODE_INDENT ? 1 : cursor.indent;
  block.indent = markerEnd + padding;
  cursor.skipIndent(padding);

  const box = TASK_BOX.exec(cursor.rest);
  if (!box) return 'markers';
  block.node.checked = box[1] !== ' ';
  cursor.skipMarker(box[0].length);
  return 'text';
}
