import type { InlineNode } from './nodes.js';

/** A run of `*`, `_` or `~`, or a harmless HTML tag: something that makes a mark if it finds its partner. */
export interface Delimiter {
  type: 'delimiter';
  /** `*`, `_`, `~` or a tag's name. */
  kind: string;
  /** What shows if nothing pairs with it. It shrinks as pairs use it up. */
  text: string;
  /** Where it starts in the source. */
  at: number;
  /** The length of the run as it was written. */
  length: number;
  opens: boolean;
  closes: boolean;
  /** It stands inside a word, as in `2*3`, so unfinished text does not presume that it opens anything. */
  doubtful?: boolean;
  /** It is doubtful, and a letter or digit follows it too. */
  isInsideWord?: boolean;
}

/** Inline text is read into a flat list of these, and then nested by its delimiters. */
export type Token = InlineNode | Delimiter;

/** How many marks, and how many brackets, may be open. It bounds the search for a partner and the tree's depth. */
export const MAX_NESTING = 32;

export function isDelimiter(token: Token): token is Delimiter {
  return typeof token !== 'string' && token.type === 'delimiter';
}

/** Joins neighbouring text into one node. Unpaired delimiters become text. */
export function joinText(tokens: readonly Token[]): InlineNode[] {
  const nodes: InlineNode[] = [];
  for (const token of tokens) {
    const node = isDelimiter(token) ? token.text : token;
    const last = nodes.at(-1);
    if (typeof node === 'string' && typeof last === 'string') nodes[nodes.length - 1] = last + node;
    else if (node !== '') nodes.push(node);
  }
  return nodes;
}

function textOfNode(node: InlineNode): string {
  if (typeof node === 'string') return node;
  switch (node.type) {
    case 'mark':
    case 'link':
      return textOf(node.children);
    case 'code':
    case 'math':
      return node.text;
    case 'image':
      return node.alt;
    case 'break':
      return '\n';
    case 'note':
      return '';
  }
}

/** The text of `nodes` as a reader sees it. */
export function textOf(nodes: readonly InlineNode[]): string {
  return nodes.map(textOfNode).join('');
}
