// A regular expression as a tree. The engine's own `RegExp` only ever checks its syntax and tests single characters.
import { excerpt } from '../core/values.js';
import { A2uiError } from './error.js';
import { MAX_DEPTH, MAX_PATTERN_STATES } from './limits.js';

export type Term =
  | { type: 'character'; test: RegExp }
  | { type: 'edge'; mark: string }
  | { type: 'look'; body: Term; isBehind: boolean; isNegative: boolean }
  | { type: 'sequence'; terms: Term[] }
  | { type: 'choice'; terms: Term[] }
  | { type: 'repeat'; body: Term; min: number; max: number };

const GROUP_START = /\((?:\?(?:<?[=!]|:|<[^>]+>))?/y;
const EDGE = /[$^]|\\[bB]/y;
const QUANTIFIER = /(?:([*+?])|\{(\d+)(,\d*)?\})\??/y;
const BACKREFERENCE = /\\(?:[1-9]|k<)/y;
/** A class, an escape, or any other character. */
const CHARACTER =
  /\[(?:[^\]\\]|\\[^])*\]|\\(?:[pP]\{[^}]*\}|u[\da-fA-F]{4}|x[\da-fA-F]{2}|c[a-zA-Z]|0[0-7]{0,2}|[^])|[^]/y;
const UNICODE_CHARACTER = new RegExp(String.raw`\\u\{\w+\}|${CHARACTER.source}`, 'uy');

export const patternError = (pattern: string, reason: string): A2uiError =>
  new A2uiError(`The pattern ${excerpt(pattern)} is not checked, because ${reason}.`);

/** A pattern has no flags, but `\p{…}` means nothing without `u`. */
export const isUnicode = (pattern: string): boolean => /\\p\{/i.test(pattern);

class PatternParser {
  private at = 0;
  private readonly flags: string;

  constructor(private readonly pattern: string) {
    this.flags = isUnicode(pattern) ? 'u' : '';
  }

  parse(): Term {
    if (this.pattern.length > MAX_PATTERN_STATES) throw patternError(this.pattern, 'it is too large');
    this.compiled(this.pattern);
    return this.choice(0);
  }

  private compiled(source: string): RegExp {
    try {
      return new RegExp(source, this.flags);
    } catch {
      throw patternError(this.pattern, 'it is no valid regular expression');
    }
  }

  private choice(depth: number): Term {
    if (depth > MAX_DEPTH) throw patternError(this.pattern, 'it nests too deep');
    const terms = [this.sequence(depth)];
    // The mark that ends the loop is the group's closing bracket.
    while (this.pattern[this.at++] === '|') terms.push(this.sequence(depth));
    return { type: 'choice', terms };
  }

  private sequence(depth: number): Term {
    const terms: Term[] = [];
    while (!'|)'.includes(this.pattern.charAt(this.at))) terms.push(this.repeated(this.atom(depth)));
    return { type: 'sequence', terms };
  }

  private atom(depth: number): Term {
    if (this.match(BACKREFERENCE)) throw patternError(this.pattern, 'a backreference can take very long to match');
    const [mark] = this.match(EDGE) ?? [];
    if (mark) return { type: 'edge', mark };
    const [start] = this.match(GROUP_START) ?? [];
    if (!start) {
      const [source = ''] = this.match(this.flags ? UNICODE_CHARACTER : CHARACTER) ?? [];
      return { type: 'character', test: this.compiled(source) };
    }
    const body = this.choice(depth + 1);
    if (!/[=!]$/.test(start)) return body;
    return { type: 'look', body, isBehind: start.includes('<'), isNegative: start.endsWith('!') };
  }

  private repeated(body: Term): Term {
    const found = this.match(QUANTIFIER);
    if (!found) return body;
    const [, mark, least, rest] = found;
    if (mark) return { type: 'repeat', body, min: mark === '+' ? 1 : 0, max: mark === '?' ? 1 : Infinity };
    const max = rest === ',' ? Infinity : Number(rest?.slice(1) ?? least);
    return { type: 'repeat', body, min: Number(least), max };
  }

  private match(token: RegExp): RegExpExecArray | null {
    token.lastIndex = this.at;
    const found = token.exec(this.pattern);
    if (found) this.at = token.lastIndex;
    return found;
  }
}

export const parsePattern = (pattern: string): Term => new PatternParser(pattern).parse();
