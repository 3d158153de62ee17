import { FormulaTracker } from './formula-tracker.js';
import { judgeQuote, QUOTE_LOOKAHEAD } from './inner-quote.js';
import { COMMAND_LOOKAHEAD } from './tex-command.js';

const ENDS_PLAIN_STRING = /["\\]/g;
const ENDS_PLAIN_STRUCTURE = /["[\]{}:,/#]/g;

/** `#fff` and `#2` are values that lack their quotes, and no comments. */
const COLOUR_OR_NUMBER = /^#(\d|[\da-f]{3,8}\W)/i;
const HALF_COLOUR = /^#[\da-f]{0,8}$/i;
const COLOUR_LOOKAHEAD = 10;

interface OpenString {
  isKey: boolean;
  isInQuotation: boolean;
  formulas: FormulaTracker;
}

function indexOf(pattern: RegExp, text: string, from: number): number {
  pattern.lastIndex = from;
  return pattern.exec(text)?.index ?? text.length;
}

/**
 * Mends the JSON that a model writes, as it arrives: it drops comments, escapes the quotes inside a string, and
 * doubles the backslashes of TeX. A few characters are held back wherever what follows them decides.
 */
export class JsonRepairer {
  /** The open containers, as `{` and `[`. */
  private readonly containers: string[] = [];
  private isAtValue = false;
  private followsColon = false;
  /** Set inside a string. */
  private string?: OpenString;
  /** Inside a comment, what ends it. */
  private commentEnd = '';
  private held = '';
  private output = '';

  /** Gives as much of the mended JSON as `chunk` has decided. */
  write(chunk: string): string {
    this.read(chunk, { untilValueEnds: false });
    return this.output;
  }

  /** Follows one array or object. For the chunk in which that ends, it gives the text after it. */
  restAfterValue(chunk: string): string | undefined {
    return this.read(chunk, { untilValueEnds: true });
  }

  private read(chunk: string, { untilValueEnds }: { untilValueEnds: boolean }): string | undefined {
    const text = this.held + chunk;
    this.held = '';
    this.output = '';
    for (let at = 0; at < text.length;) {
      const wasInside = this.containers.length > 0;
      const next = this.step(text, at);
      if (next === undefined) {
        this.held = text.slice(at);
        break;
      }
      at = next;
      if (untilValueEnds && wasInside && !this.containers.length) return text.slice(at);
    }
    return undefined;
  }

  /** Reads on from `at`. Gives where it has got to, or `undefined` if it needs more text. */
  private step(text: string, at: number): number | undefined {
    if (this.commentEnd) return this.skipComment(text, at);
    const end = indexOf(this.string ? ENDS_PLAIN_STRING : ENDS_PLAIN_STRUCTURE, text, at);
    if (end > at) {
      const plain = text.slice(at, end);
      this.string?.formulas.follow(plain);
      this.followsColon = false;
      this.output += plain;
      return end;
    }
    if (!this.string) return this.readStructure(text, at);
    if (text[at] === '"') return this.readQuote(text, at, this.string);
    const escape = this.string.formulas.readEscape(text.slice(at, at + COMMAND_LOOKAHEAD));
    this.output += escape?.repaired ?? '';
    return escape && at + escape.length;
  }

  private skipComment(text: string, at: number): number | undefined {
    const { commentEnd } = this;
    const end = text.indexOf(commentEnd, at);
    if (end >= 0) {
      this.commentEnd = '';
      this.output += ' ';
      return end + commentEnd.length;
    }
    // The last character may be the first of the two that end the comment.
    const skippable = text.length - (commentEnd.length - 1);
    return skippable > at ? skippable : undefined;
  }

  private readStructure(text: string, at: number): number | undefined {
    const { containers } = this;
    const char = text.charAt(at);
    const pair = text.slice(at, at + 2);
    if (pair === '/') return undefined;
    // After a colon, `//` is more likely part of an address that lacks its quotes.
    if (pair === '/*' || (pair === '//' && !this.followsColon)) {
      this.commentEnd = pair === '//' ? '\n' : '*/';
      return at + pair.length;
    }
    // Outside any value `#` more likely opens a heading, in text that is no JSON at all.
    if (char === '#' && containers.length) {
      const ahead = text.slice(at, at + COLOUR_LOOKAHEAD);
      if (HALF_COLOUR.test(ahead)) return undefined;
      if (!COLOUR_OR_NUMBER.test(ahead)) this.commentEnd = '\n';
      if (this.commentEnd) return at + 1;
    }
    this.followsColon = char === ':';
    if (char === '{' || char === '[') containers.push(char);
    if (char === '}' || char === ']') containers.pop();
    if (char === '"')
      this.string = {
        isKey: containers.at(-1) !== '[' && !this.isAtValue,
        isInQuotation: false,
        formulas: new FormulaTracker(),
      };
    this.isAtValue = char === ':';
    this.output += char;
    return at + 1;
  }

  private readQuote(text: string, at: number, string: OpenString): number | undefined {
    const container = this.containers.at(-1);
    const { isKey, isInQuotation } = string;
    const after = text.slice(at + 1, at + 1 + QUOTE_LOOKAHEAD);
    const verdict = container && !isKey ? judgeQuote(after, { container, isInQuotation }) : 'closes';
    if (verdict === 'unknown' && after.length < QUOTE_LOOKAHEAD) return undefined;
    if (verdict === 'inner') string.isInQuotation = !isInQuotation;
    else this.string = undefined;
    this.output += verdict === 'inner' ? '\\"' : '"';
    return at + 1;
  }
}
