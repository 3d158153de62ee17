// Pairs the marks that open and close emphasis, strike-through and harmless HTML tags.
import type { InlineNode } from './nodes.js';

export interface Delimiter {
  type: 'delimiter';
  /** `*`, `_`, `~` or a tag's name. */
  kind: string;
  /** What shows if nothing pairs with it; it shrinks as pairs use it up. */
  text: string;
  length: number;
  opens: boolean;
  closes: boolean;
  /** Inside a word, as in `2*3`, so it is not presumed to open anything. */
  doubtful?: boolean;
}

export type Token = InlineNode | Delimiter;

/** Bounds both the search for a partner and the depth of the tree. */
export const MAX_OPEN_MARKS = 32;
const MAX_RUN = 16;

const SPACE = /^\s?$/;
const PUNCTUATION = /[\p{P}\p{S}]/u;
const CJK = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\u3000-\u303f\uff00-\uffef]/u;

/** Classifies the run of `*`, `_` or `~` at `at` by the characters around it. */
export function delimiterRun(source: string, at: number, text: string): Delimiter | undefined {
  const kind = text[0]!;
  // A departure from GFM: one tilde means "about" or "to", not strike-through.
  if (text.length > MAX_RUN || (kind === '~' && text.length !== 2)) return;
  const before = [...source.slice(Math.max(0, at - 2), at)].pop() ?? '';
  const [after = ''] = source.slice(at + text.length, at + text.length + 2);
  // A departure from CommonMark: CJK text has no spaces to set marks off from punctuation.
  const amidCjk = kind !== '_' && CJK.test(before + after);
  const flanks = (inner: string, outer: string): boolean =>
    !SPACE.test(inner) && (!PUNCTUATION.test(inner) || SPACE.test(outer) || PUNCTUATION.test(outer) || amidCjk);
  const left = flanks(after, before);
  const right = flanks(before, after);
  const opens = left && (kind !== '_' || !right || PUNCTUATION.test(before));
  const closes = right && (kind !== '_' || !left || PUNCTUATION.test(after));
  const doubtful = text.length === 1 && /[a-z\d]/i.test(before);
  return opens || closes ? { type: 'delimiter', kind, text, length: text.length, opens, closes, doubtful } : undefined;
}

const isRun = (delimiter: Delimiter): boolean => '*_~'.includes(delimiter.kind);

function pairs(opener: Delimiter, closer: Delimiter): boolean {
  if (opener.kind !== closer.kind) return false;
  // CommonMark's "rule of three".
  const ambiguous = isRun(opener) && (opener.closes || closer.opens);
  return !ambiguous || (opener.length + closer.length) % 3 !== 0 || closer.length % 3 === 0;
}

/** Joins neighbouring text. Unpaired delimiters become text. */
export function joinText(tokens: readonly Token[]): InlineNode[] {
  const nodes: InlineNode[] = [];
  for (const token of tokens) {
    const node = typeof token !== 'string' && token.type === 'delimiter' ? token.text : token;
    if (typeof node === 'string' && typeof nodes.at(-1) === 'string') nodes.push((nodes.pop() as string) + node);
    else if (node) nodes.push(node);
  }
  return nodes;
}

/** Nests `tokens` by their delimiters. With `closeAll`, marks that are still open close at the end. */
export function pairMarks(tokens: readonly Token[], closeAll: boolean): { nodes: InlineNode[]; leftOpen: boolean } {
  const output: Token[] = [];
  const openers: { delimiter: Delimiter; at: number }[] = [];

  /** Wraps what follows the last opener, using up to `available` characters of it. Returns how many. */
  function wrap(available: number): number {
    const { delimiter, at } = openers.at(-1)!;
    const used = isRun(delimiter) ? Math.min(2, available, delimiter.text.length) : Infinity;
    const tag = !isRun(delimiter) ? delimiter.kind : delimiter.kind === '~' ? 'del' : used === 2 ? 'strong' : 'em';
    const children = joinText(output.splice(at + 1));
    if (children.length) output.push({ type: 'mark', tag, children });
    delimiter.text = delimiter.text.slice(used);
    if (!delimiter.text) openers.pop();
    return used;
  }

  for (const token of tokens) {
    if (typeof token !== 'string' && token.type === 'delimiter') {
      while (token.closes && token.text) {
        const partner = openers.findLastIndex(({ delimiter }) => pairs(delimiter, token));
        if (partner < 0) break;
        openers.length = partner + 1;
        token.text = token.text.slice(wrap(token.text.length));
      }
      if (token.opens && token.text && openers.push({ delimiter: token, at: output.length }) > MAX_OPEN_MARKS) {
        openers.shift();
      }
    }
    output.push(token);
  }

  const leftOpen = openers.length > 0;
  while (closeAll && openers.length) {
    if (openers.at(-1)!.delimiter.doubtful) openers.pop();
    else wrap(2);
  }
  return { nodes: joinText(output), leftOpen };
}
