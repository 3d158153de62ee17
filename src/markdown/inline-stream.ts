import { continues } from '../core/values.js';
import { parseInline } from './inline-parser.js';
import { joinText } from './marks.js';
import type { InlineNode, References } from './nodes.js';

/** A tail longer than this is settled at a space outside any mark. */
const SETTLE_AFTER = 512;
/** A mark left open for longer than this is closed, until the paragraph is whole. */
const SETTLE_ANYWAY_AFTER = 8192;

/** Parses a paragraph that keeps growing. Each call costs its unsettled tail, not the whole text. */
export function createInlineStream(references: References): (text: string) => InlineNode[] {
  let settledText = '';
  let settled: InlineNode[] = [];

  function settle(text: string): void {
    const from = settledText.length;
    const tail = text.slice(from);
    if (tail.length < SETTLE_AFTER) return;
    const overdue = tail.length > SETTLE_ANYWAY_AFTER;
    let length = tail.lastIndexOf(' ', tail.length - 64) + 1;
    if (/\s/.test(tail[length]!)) length = 0;
    if (overdue && length < SETTLE_AFTER) length = tail.length - 64;
    const { nodes, leftOpen } = parseInline(tail.slice(0, length), references, true);
    if (leftOpen && !overdue) return;
    settled = append(settled, nodes);
    settledText = text.slice(0, from + length);
  }

  return (text) => {
    if (!continues(text, settledText)) [settledText, settled] = ['', []];
    settle(text);
    return append(settled, parseInline(text.slice(settledText.length), references, true).nodes);
  };
}

/** Text that meets at the seam becomes one node, as it is in a parse of the whole. */
function append(first: InlineNode[], second: InlineNode[]): InlineNode[] {
  return first.slice(0, -1).concat(joinText(first.slice(-1).concat(second)));
}
