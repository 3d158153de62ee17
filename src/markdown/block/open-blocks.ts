import { scanDefinition } from '../link-syntax.js';
import type { BlockNode } from '../nodes.js';
import { isBlank } from './line-cursor.js';
import { copyOf, OpenBlock } from './open-block.js';

/** Parts a paragraph into the link definitions that it starts with and the paragraph that is left, if any. */
export function splitDefinitions({ node, mayDefine }: OpenBlock): BlockNode[] {
  if (!mayDefine || node.type !== 'paragraph') return [node];
  const nodes: BlockNode[] = [];
  let { gap } = node;
  let at = 0;
  for (let found = scanDefinition(node.text, at); found; found = scanDefinition(node.text, at)) {
    nodes.push({ type: 'definition', ...found.value, source: node.text.slice(at, found.end).replace(/\n$/, ''), gap });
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

/** The document takes the form of a quote, which is the plainest container. */
function emptyDocument(): OpenBlock {
  return new OpenBlock({ type: 'quote', children: [], source: '', gap: '' }, '');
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
      const block = this.innermost;
      if (block.mayDefine) this.addBeforeInnermost(splitDefinitions(block));
      else childrenOf(this.at(this.depth - 2)).push(block.node);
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
      if (isBlank(line)) {
        block.blanks += `\n${line}`;
      } else {
        node.source += node.source ? `${block.blanks}\n${line}` : line;
        block.blanks = '';
      }
    }
  }
}
