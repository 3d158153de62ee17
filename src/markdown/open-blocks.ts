// The stack of blocks that the next line may still continue, from the document down to one leaf.
import { scanDefinition } from './links.js';
import type { BlockNode, Definition, Paragraph } from './nodes.js';

export interface OpenBlock {
  /** Changed in place while it is open, and never after. */
  node: BlockNode;
  /** The current line from where this block begins on it. */
  line: string;
  /** Blank lines that join `node.source` only if more content follows. */
  blanks: string;
  /** Columns that an item's, a footnote's or a fence's later lines are indented by. */
  indent: number;
  /** A list's bullet or delimiter; a fence's opening run. */
  marker?: string;
  isMath?: boolean;
  /** Fences open inside a `markdown` fence. */
  innerFences?: number;
  /** Code: the line breaks owed before its next line. Unset until it has a line. */
  breaks?: string;
  /** Paragraph: its last line, which may prove to be a table's header, and what it held before. */
  lastLine?: string;
  before?: Pick<Paragraph, 'text' | 'source'>;
  /** Paragraph: it starts with a bracket, as a definition does. */
  mayDefine?: boolean;
  /** The current line is its last. */
  complete?: boolean;
}

export type Stack = OpenBlock[];

export const top = (stack: Stack): OpenBlock => stack.at(-1)!;

export function createStack(): Stack {
  return [{ node: { type: 'quote', children: [], source: '', gap: '' }, line: '', blanks: '', indent: 0 }];
}

export function childrenOf({ node }: OpenBlock): BlockNode[] | undefined {
  return 'children' in node ? node.children : undefined;
}

/** A copy that can take a line, and be closed, without changing the original. Closed nodes are shared. */
export function fork(stack: Stack): Stack {
  return stack.map((block) => {
    const node = { ...block.node };
    if ('children' in node) node.children = node.children.slice();
    if ('rows' in node) node.rows = node.rows.slice();
    return { ...block, node };
  });
}

/** Parts a paragraph into the link definitions it starts with and the paragraph that is left, if any. */
export function splitDefinitions({ node, mayDefine }: OpenBlock): BlockNode[] {
  if (!mayDefine || node.type !== 'paragraph') return [node];
  const nodes: (Definition | Paragraph)[] = [];
  const gap = (): string => (nodes.length ? '' : node.gap);
  let at = 0;
  for (let found; (found = scanDefinition(node.text, at)); at = found.end) {
    nodes.push({ type: 'definition', ...found.value, source: node.text.slice(at, found.end).trimEnd(), gap: gap() });
  }
  const text = node.text.slice(at);
  if (text) nodes.push(at ? { ...node, text, source: text, gap: gap() } : node);
  return nodes;
}

/** Closes blocks until `depth` are left. */
export function closeTo(stack: Stack, depth: number): void {
  while (stack.length > depth) {
    const nodes = splitDefinitions(stack.pop()!);
    for (const node of nodes) childrenOf(top(stack))!.push(node);
  }
}

type Unsourced<Node> = Node extends BlockNode ? Omit<Node, 'source' | 'gap'> : never;

/** Opens `node` in the innermost open block that can hold it. */
export function open(stack: Stack, node: Unsourced<BlockNode>, line: string, state?: Partial<OpenBlock>): OpenBlock {
  const holds = (parent: OpenBlock): boolean =>
    'children' in parent.node && (parent.node.type === 'list') === (node.type === 'item');
  while (!holds(top(stack))) closeTo(stack, stack.length - 1);

  const parent = top(stack);
  const list = stack.at(parent.node.type === 'item' ? -2 : -1)!.node;
  if (list.type === 'list' && parent.blanks && childrenOf(parent)!.length) list.loose = true;

  const block = { node: { ...node, source: '', gap: parent.blanks }, line, blanks: '', indent: 0, ...state };
  stack.push(block);
  return block;
}

/** Adds the current line to the source of every open block. */
export function recordLine(stack: Stack): void {
  for (const block of stack) {
    const { node, line } = block;
    if (!/[^ \t]/.test(line)) block.blanks += `\n${line}`;
    else {
      node.source += node.source ? `${block.blanks}\n${line}` : line;
      block.blanks = '';
    }
  }
}
