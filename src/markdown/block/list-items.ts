import type { Item } from '../nodes.js';
import { CODE_INDENT } from './line-cursor.js';
import { NO_SOURCE, type Line } from './line.js';

/** A bullet, or a number with `.` or `)`, before a space or the end of the line. */
const ITEM_MARKER = /^(?:[-+*]|(\d{1,9})[.)])(?![^ \t])/;
/** `[ ]` or `[x]`, with text after it. */
const TASK_BOX = /^\[([ xX])\][ \t]+(?=\S)/;
const NOT_BLANK = /[^ \t]/;

/** Begins a list item if its marker is next on the line, and its list too if that is not open. */
export function startItem(line: Line): 'markers' | 'text' | undefined {
  const { cursor } = line;
  const [marker, digits] = ITEM_MARKER.exec(cursor.content) ?? [];
  if (!marker) return undefined;
  const start = digits ? Number(digits) : undefined;
  const isEmpty = !NOT_BLANK.test(cursor.content.slice(marker.length));
  // A sentence may wrap just before a number or a dash, so only a plain first item interrupts a paragraph.
  const mayInterrupt = !isEmpty && (start === undefined || start === 1);
  if (line.continuedParagraph && !mayInterrupt) return undefined;

  const listMarker = marker.slice(-1);
  if (line.container.listMarker !== listMarker) {
    line.begin({ type: 'list', start, loose: false, children: [], ...NO_SOURCE }, { listMarker });
  }
  const item = line.begin<Item>({ type: 'item', children: [], ...NO_SOURCE });
  const markerEnd = cursor.indent + marker.length;
  cursor.skipMarker(marker.length);
  // With more spaces than this, the first is the marker's and the rest indent code.
  const padding = isEmpty || cursor.indent > CODE_INDENT ? 1 : cursor.indent;
  item.indent = markerEnd + padding;
  cursor.skipIndent(padding);

  const box = TASK_BOX.exec(cursor.rest);
  if (!box) return 'markers';
  item.node.checked = box[1] !== ' ';
  cursor.skipMarker(box[0].length);
  return 'text';
}
