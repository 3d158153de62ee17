// Pairs the delimiters that open and close emphasis, strike-through and harmless HTML tags.
import type { InlineNode } from '../nodes.js';
import { repairs } from '../repairs/index.js';
import { isDelimiter, joinText, MAX_NESTING, type Delimiter, type Token } from '../inline-tokens.js';

export interface ParsedInline {
  nodes: InlineNode[];
  /** Some mark, bracket or code span was never closed. */
  leftOpen: boolean;
}

interface Opener {
  delimiter: Delimiter;
  /** Its place in the output. What follows it there is the mark's content. */
  index: number;
}

const RUN_KINDS = new Set('*_~');
/** A pair takes two characters from each run where both have them, and else one. */
const STRONG_LENGTH = 2;

const isRun = ({ kind }: Delimiter): boolean => RUN_KINDS.has(kind);

function canPair(opener: Delimiter, closer: Delimiter): boolean {
  if (opener.kind !== closer.kind) return false;
  // CommonMark's "rule of three", which keeps the inner runs of `*a**b**c*` from pairing with the outer ones.
  const isAmbiguous = isRun(opener) && (opener.closes || closer.opens);
  const specPairs = !isAmbiguous || (opener.length + closer.length) % 3 !== 0 || closer.length % 3 === 0;
  return repairs.pairs(specPairs, { opener, closer });
}

function tagOf(delimiter: Delimiter, usedLength: number): string {
  if (!isRun(delimiter)) return delimiter.kind;
  if (delimiter.kind === '~') return 'del';
  return usedLength === STRONG_LENGTH ? 'strong' : 'em';
}

class MarkNester {
  readonly output: Token[] = [];
  readonly openers: Opener[] = [];

  add(token: Token): void {
    if (isDelimiter(token)) {
      if (token.closes) this.closeWith(token);
      if (token.opens && token.text) this.openers.push({ delimiter: token, index: this.output.length });
      if (this.openers.length > MAX_NESTING) this.openers.shift();
    }
    this.output.push(token);
  }

  /** Closes the marks that are still open, as if their closers came next. */
  closeAll(): void {
    for (let opener = this.openers.at(-1); opener; opener = this.openers.at(-1)) {
      if (opener.delimiter.doubtful) this.openers.pop();
      else this.wrap(opener, STRONG_LENGTH);
    }
  }

  private closeWith(closer: Delimiter): void {
    while (closer.text) {
      const opener = this.openers.findLast(({ delimiter }) => canPair(delimiter, closer));
      if (!opener) return;
      // Marks do not overlap, so the openers after this one stay text.
      this.openers.length = this.openers.lastIndexOf(opener) + 1;
      const usedLength = this.wrap(opener, closer.text.length);
      closer.text = isRun(closer) ? closer.text.slice(usedLength) : '';
    }
  }

  /** Makes a mark of all that follows the last opener. Returns how many of its characters that used. */
  private wrap({ delimiter, index }: Opener, closerLength: number): number {
    const { length } = delimiter.text;
    const usedLength = isRun(delimiter) ? Math.min(STRONG_LENGTH, closerLength, length) : length;
    const children = joinText(this.output.splice(index + 1));
    if (children.length > 0) this.output.push({ type: 'mark', tag: tagOf(delimiter, usedLength), children });
    delimiter.text = delimiter.text.slice(usedLength);
    if (!delimiter.text) this.openers.pop();
    return usedLength;
  }
}

function nest(tokens: readonly Token[]): MarkNester {
  const nester = new MarkNester();
  for (const token of tokens) nester.add(token);
  return nester;
}

/** Nests `tokens` by their delimiters. In unfinished text, the marks that are still open close at the end. */
export function pairMarks(tokens: readonly Token[], text: { source: string; isUnfinished: boolean }): ParsedInline {
  if (!tokens.some(isDelimiter)) return { nodes: joinText(tokens), leftOpen: false };
  let nester = nest(tokens);
  const repaired = repairs.leftovers(nester.output, text);
  if (repaired !== nester.output) nester = nest(repaired);
  const leftOpen = nester.openers.length > 0;
  if (text.isUnfinished) nester.closeAll();
  return { nodes: joinText(nester.output), leftOpen };
}
