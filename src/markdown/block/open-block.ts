import type { BlockNode, Paragraph } from '../nodes.js';
import type { OpenFence, OpenItem } from '../repairs/decisions.js';

/**
 * A node that the next line may still continue, with what the grammar must remember about it. Every
 * field is set from the start, because the engine reads and copies objects of one shape much faster.
 */
export class OpenBlock<Node extends BlockNode = BlockNode> {
  /** Blank lines that join `node.source` only if more content follows. */
  blanks = '';
  /** Columns that the later lines of an item, a footnote, a disclosure or code are indented by. */
  indent = 0;
  /** The current line is its last. */
  complete = false;
  /** List: its bullet, or the `.` or `)` after its numbers. */
  listMarker?: string = undefined;
  /** Item: its marker, and how its content is indented. */
  item?: OpenItem = undefined;
  /** Disclosure: its first line of content has come, and has set `indent`. */
  hasContent = false;
  /** Table: its header starts with a pipe. */
  hasOuterPipes = false;
  /** Table: its last row came after a blank line, and so may prove to be the header of another table. */
  doubtfulRow?: { line: string; gap: string; sourceBefore: string } = undefined;
  /** Code: the fence that opened it. */
  fence?: OpenFence = undefined;
  /** Display math: the delimiter that closes it. */
  mathCloser?: string = undefined;
  /** Code: the line breaks owed before its next line. Unset until it has a line. */
  owedBreaks?: string = undefined;
  /** Paragraph: its last line, which may prove to be a table's header. */
  lastLine?: string = undefined;
  /** Paragraph: what it held before that line, if it has more than one. */
  beforeLastLine?: Pick<Paragraph, 'text' | 'source'> = undefined;
  /** Paragraph: it starts with a bracket, as a link definition does. */
  mayDefine = false;
  /** Paragraph: the delimiter that a display formula in it still waits for. */
  formulaCloser?: string = undefined;

  constructor(
    /** Changed in place while it is open, and never after. */
    public node: Node,
    /** The current line, from where this block begins on it. */
    public line: string,
  ) {}
}

function copyOfNode(node: BlockNode): BlockNode {
  const copy = { ...node };
  if ('children' in copy) copy.children = copy.children.slice();
  else if (copy.type === 'table') copy.rows = copy.rows.slice();
  return copy;
}

/** A copy that can take a line without changing the original. */
export function copyOf(block: OpenBlock): OpenBlock {
  const copy = { ...block };
  copy.node = copyOfNode(block.node);
  if (block.fence) copy.fence = { ...block.fence };
  if (block.item) copy.item = { ...block.item };
  return copy;
}
