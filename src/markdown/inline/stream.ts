import { continues, copyFrom } from '../../core/values.js';
import type { Ending, InlineNode, References } from '../nodes.js';
import { parseInline } from './parser.js';
import { joinText } from '../inline-tokens.js';

/** A tail this long is cut at a space outside any mark, and what lies before the cut is kept. */
const KEEP_AFTER = 512;
/** A tail longer than this is cut even inside a mark, which then shows as closed until the paragraph is whole. */
const KEEP_ANYWAY_AFTER = 8192;
/** The last characters are never kept, because what comes next may still change their meaning. */
const MARGIN = 64;

/** Text that meets at the seam becomes one node, as it is in a parse of the whole. */
function append(first: InlineNode[], second: InlineNode[]): InlineNode[] {
  return first.slice(0, -1).concat(joinText(first.slice(-1).concat(second)));
}

/** The start of the last word before the margin, or 0 if there is none to cut at. */
function lastWordStart(tail: string): number {
  const start = tail.lastIndexOf(' ', tail.length - MARGIN) + 1;
  return /\s/.test(tail.charAt(start)) ? 0 : start;
}

/** Parses a paragraph that keeps growing. It keeps the nodes of the start, so each call costs only the tail. */
export class InlineStream {
  private keptText = '';
  private keptNodes: InlineNode[] = [];

  constructor(private readonly references: References) {}

  parse(text: string, ending: Ending = 'open'): InlineNode[] {
    if (!continues(text, this.keptText)) {
      this.keptText = '';
      this.keptNodes = [];
    }
    this.keepMore(text);
    const tail = parseInline(text.slice(this.keptText.length), this.references, ending);
    return append(this.keptNodes, tail.nodes);
  }

  private keepMore(text: string): void {
    if (text.length - this.keptText.length < KEEP_AFTER) return;
    const tail = copyFrom(text, this.keptText.length);
    const isOverdue = tail.length > KEEP_ANYWAY_AFTER;
    let cut = lastWordStart(tail);
    if (isOverdue && cut < KEEP_AFTER) cut = tail.length - MARGIN;
    const { nodes, leftOpen } = parseInline(tail.slice(0, cut), this.references, 'open');
    if (leftOpen && !isOverdue) return;
    this.keptNodes = append(this.keptNodes, nodes);
    this.keptText = text.slice(0, this.keptText.length + cut);
  }
}
