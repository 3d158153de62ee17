import { scanDefinition } from '../link-syntax.js';
import type { BlockNode, Paragraph } from '../nodes.js';
import type { OpenFence, OpenItem } from '../repairs/decisions.js';

/** A node that the next line may still continue, with what the grammar must remember about it. */
export interface OpenBlock<Node extends BlockNode = BlockNode> {
  /** Changed in place while it is open, and never after. */
  node: Node;
  /** The current line, from where this block begins on it. */
  line: string;
  /** Blank lines that join `node.source` only if more content follows. */
  blanks: string;
  /** Columns that the later lines of an item, a footnote or code are indented by. */
  indent: number;
  /** The current line is its last. */
  complete?: boolean;
  /** List: its bullet, or the `.` or `)` after its numbers. */
  listMarker?: string;
  /** Item: its marker, and how its content is indented. */
  item?: OpenItem;
  /** Disclosure: its first line of content has come, and has set `indent`. */
  hasContent?: boolean;
  /** Table: its header starts with a pipe. */
  hasOuterPipes?: boolean;
  /** Table: its last row came after a blank line, and so may prove to be the header of another table. */
  doubtfulRow?: { line: string; gap: string; sourceBefore: string };
  /** Paragraph: the delimiter that a display formula in it still waits for. */
  formulaCloser?: string;
  /** Code: the fence that opened it. */
  fence?: OpenFence;
  /** Display math: the delimiter that closes it. */
  mathCloser?: string;
  /** Code: the line breaks owed before its next line. Unset until it has a line. */
  owedBreaks?: string;
  /** Paragraph: its last line, which may prove to be a table's header. */
  lastLine?: string;
  /** Paragraph: what it held before that line, if it has more than one. */
  beforeLastLine?: Pick<Paragraph, 'text' | 'source'>;
  /** Paragraph: it starts with a bracket, as a link definition does. */
  mayDefine?: boolean;
}

const NOT_BLANK = /[^ \t]/;

/** Parts a paragraph into the link definitions that it starts with and the paragraph that is left, if any. */
export function splitDefinitions({ node, mayDefine }: OpenBlock): BlockNode[] {
  if (!mayDefine || node.type !== 'paragraph') return [node];
  const nodes: BlockNode[] = [];
  let { gap } = node;
  let at = 0;
  for (let found = scanDefinition(node.text, at); found; found = scanDefinition(node.text, at)) {
    nodes.push({ type: 'definition', ...found.value, source: node.text.slice(at, found.end).trimEnd(), gap });
    gap = '';
    at = found.end;
  }
  if (at === 0) return [node];
  const text = node.text.slice(at);
  if (text) nodes.push({ ...node, text, source: text, gap });
  return nodes;
}

/** A list holds items alone, and nothing else holds one. */
function canHold(parent: BlockNode, child: BlockNode): boolean {
  return 'children' in parent && (parent.type === 'list') === (child.type === 'item');
}

function copyOf(block: OpenBlock): OpenBlock {
  const node = { ...block.node };
  if ('children' in node) node.children = node.children.slice();
  if ('rows' in node) node.rows = node.rows.slice();
  return { ...block, node, fence: block.fence && { ...block.fence }, item: block.item && { ...block.item } };
}

/** The document takes the form of a quote, which is the plainest container. */
function emptyDocument(): OpenBlock {
  return { node: { type: 'quote', children: [], source: '', gap: '' }, line: '', blanks: '', indent: 0 };
}

function childrenOf({ node }: OpenBlock): BlockNode[] {
  if (!('children' in node)) throw new Error(`A ${node.type} cannot hold other nodes.`);
  return node.children;
}

/** The path of open blocks, from the document down to one leaf. A node joins its parent's children when it closes. */
export class OpenBlocks {
  constructor(readonly path: OpenBlock[] = [emptyDocument()]) {}

  /** How many blocks are open. The document counts, and never closes. */
  get depth(): number {
    return this.path.length;
  }

  get innermost(): OpenBlock {
    return this.at(this.depth - 1);
  }

  /** The top-level nodes that have closed. */
  get closedNodes(): BlockNode[] {
    return childrenOf(this.at(0));
  }

  /** What a line must start with to continue every open quote, item and footnote. */
  get prefix(): string {
    const prefixOf = ({ node, indent, item }: OpenBlock): string => {
      if (node.type === 'quote') return '> ';
      return 'children' in node ? ' '.repeat(item?.adoptedIndent ?? indent) : '';
    };
    return this.path.slice(1).map(prefixOf).join('');
  }

  at(index: number): OpenBlock {
    const block = this.path[index];
    if (!block) throw new RangeError(`No block is open at depth ${index}.`);
    return block;
  }

  /** A copy that can take a line, and be closed, without changing the original. Closed nodes are shared. */
  fork(): OpenBlocks {
    return new OpenBlocks(this.path.map(copyOf));
  }

  /** Opens `block` in the innermost open block that can hold it. */
  open(block: OpenBlock): void {
    while (!canHold(this.innermost.node, block.node)) this.closeTo(this.depth - 1);
    const parent = this.innermost;
    block.node.gap = parent.blanks;
    // A blank line between two items, or between two nodes of one item, makes their list loose.
    if (parent.blanks && childrenOf(parent).length > 0) {
      const list = parent.node.type === 'item' ? this.at(this.depth - 2).node : parent.node;
      if (list.type === 'list') list.loose = true;
    }
    this.path.push(block);
  }

  /** Closes blocks until `depth` are left. */
  closeTo(depth: number): void {
    while (this.depth > depth) {
      const nodes = splitDefinitions(this.innermost);
      this.addBeforeInnermost(nodes);
      this.path.pop();
    }
  }

  /** Adds closed nodes to the parent of the innermost block. */
  addBeforeInnermost(nodes: readonly BlockNode[]): void {
    const siblings = childrenOf(this.at(this.depth - 2));
    for (const node of nodes) siblings.push(node);
  }

  /** Takes the last line out of the innermost block, a paragraph. If it had no other, the paragraph goes. */
  retractLastLine(): void {
    const { node, beforeLastLine } = this.innermost;
    if (beforeLastLine) Object.assign(node, beforeLastLine);
    else this.path.pop();
  }

  /** Takes the last row out of the innermost block, if that is a table and the row is doubtful. */
  retractDoubtfulRow(): void {
    const { node, doubtfulRow } = this.innermost;
    if (node.type !== 'table' || !doubtfulRow) return;
    node.rows.pop();
    node.source = doubtfulRow.sourceBefore;
  }

  /** Adds the current line to the source of every open block. */
  recordLine(): void {
    for (const block of this.path) {
      const { node, line } = block;
      if (NOT_BLANK.test(line)) {
        node.source += node.source ? `${block.blanks}\n${line}` : line;
        block.blanks = '';
      } else {
        block.blanks += `\n${line}`;
      }
    }
  }
}
