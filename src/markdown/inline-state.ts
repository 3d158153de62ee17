import type { Ending, LinkTarget, References } from './nodes.js';
import { matchAt, type Scanned } from './scan.js';
import type { Token } from './inline-tokens.js';

/** The start of a link or an image, which waits for its end. */
export interface Bracket {
  tokenIndex: number;
  /** Where the text after it starts in the source. */
  textStart: number;
  isImage: boolean;
  /** Links do not nest, so a bracket with a link inside it cannot open another. */
  holdsLink: boolean;
  /** It follows a word, as in `items[0]`, so unfinished text does not presume that it opens a link. */
  doubtful: boolean;
  /** It is an `<a>` tag with this target, and waits for `</a>`. */
  tagTarget?: LinkTarget;
}

/** Reads the token that starts at the current position. `undefined` means that plain text stands there after all. */
export type Reader = (state: InlineState) => Scanned<Token> | undefined;

/** How far one inline text has been read, and what has been found in it. */
export class InlineState {
  /** The index in `source` of the next character to read. */
  at = 0;
  readonly tokens: Token[] = [];
  readonly brackets: Bracket[] = [];
  /** The text ended inside a code span, or inside something that was held back. */
  leftOpen = false;
  /** Where the last run of backticks of each length starts. It is filled in at the first backtick. */
  lastBacktickRuns?: Map<number, number>;
  /** The HTML lists that are open: the last number given in each, or `undefined` for one with bullets. */
  readonly lists: (number | undefined)[] = [];
  /** A `<p>` waits for its closing tag. */
  isInParagraphTag = false;
  /** The text stops short, so what is half typed at its end must not show raw. */
  readonly isUnfinished: boolean;

  constructor(
    readonly source: string,
    readonly references: References,
    readonly ending: Ending,
  ) {
    this.isUnfinished = ending !== 'whole';
  }

  match(pattern: RegExp, at = this.at): RegExpExecArray | null {
    return matchAt(pattern, this.source, at);
  }

  /** Leaves out the rest of unfinished text, which is too short yet to say what it is. */
  holdBack(): Scanned<Token> {
    this.leftOpen = true;
    return { value: '', end: this.source.length };
  }

  /** Holds the rest back if the text is unfinished and ends in `halfTyped`. */
  holdBackIf(halfTyped: RegExp): Scanned<Token> | undefined {
    return this.isUnfinished && this.match(halfTyped) ? this.holdBack() : undefined;
  }

  /** Removes the plain text at the end of the tokens, until it has at least `length` characters, and returns it. */
  popText(length: number): string {
    let text = '';
    // An open bracket knows its token by its index, so that token and all before it stay where they are.
    const keptCount = (this.brackets.at(-1)?.tokenIndex ?? -1) + 1;
    while (text.length < length && this.tokens.length > keptCount) {
      const last = this.tokens.at(-1);
      if (typeof last !== 'string') break;
      text = last + text;
      this.tokens.pop();
    }
    return text;
  }
}
