// The `${…}` of `formatString`.
import { excerpt, type Props } from '../core/values.js';
import { A2uiError } from './error.js';
import { MAX_DEPTH } from './limits.js';

const SPACE = /\s*/y;
const QUOTED = /'((?:[^'\\]|\\[^])*)'|"((?:[^"\\]|\\[^])*)"/y;
/** A path, a number, a keyword, or the name of a function or an argument. */
const WORD = /[^\s(){}:,'"]*/y;
const NUMBER = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;
const KEYWORDS = new Map<string, unknown>([
  ['true', true],
  ['false', false],
  ['null', ''],
  ['', ''],
]);
const ESCAPES: Record<string, string> = { n: '\n', t: '\t', r: '\r' };

class TemplateParser {
  private at = 0;

  constructor(private readonly template: string) {}

  pieces(): unknown[] {
    const { template } = this;
    const pieces: unknown[] = [];
    for (let open = template.indexOf('${'); open >= 0; open = template.indexOf('${', this.at)) {
      const isEscaped = template[open - 1] === '\\';
      pieces.push(template.slice(this.at, isEscaped ? open - 1 : open));
      this.at = isEscaped ? open + 2 : open;
      pieces.push(isEscaped ? '${' : this.expression(0));
    }
    return [...pieces, template.slice(this.at)];
  }

  private expression(depth: number): unknown {
    if (depth > MAX_DEPTH) throw new A2uiError(`The text ${excerpt(this.template)} nests too deep.`);
    if (this.skip('${')) {
      const inner = this.expression(depth + 1);
      this.expect('}');
      return inner;
    }
    const quoted = this.match(QUOTED);
    if (quoted) return (quoted[1] ?? quoted[2])?.replace(/\\([^])/g, (_, mark: string) => ESCAPES[mark] ?? mark);
    const word = this.word();
    if (this.skip('(')) return { call: word, args: this.arguments(depth) };
    if (NUMBER.test(word)) return Number(word);
    return KEYWORDS.get(word) ?? { path: word };
  }

  private arguments(depth: number): Props {
    const entries: [string, unknown][] = [];
    while (!this.skip(')')) {
      const name = this.word();
      this.expect(':');
      entries.push([name, this.expression(depth + 1)]);
      this.skip(',');
    }
    return Object.fromEntries(entries);
  }

  private word(): string {
    this.match(SPACE);
    return this.match(WORD)?.[0] ?? '';
  }

  private match(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.at;
    const found = pattern.exec(this.template);
    if (found) this.at = pattern.lastIndex;
    return found;
  }

  private skip(mark: string): boolean {
    this.match(SPACE);
    const isThere = this.template.startsWith(mark, this.at);
    if (isThere) this.at += mark.length;
    return isThere;
  }

  private expect(mark: string): void {
    if (!this.skip(mark)) throw new A2uiError(`The text ${excerpt(this.template)} lacks a "${mark}" at ${this.at}.`);
  }
}

/** Cuts a template into its plain text and its expressions, which take the form of any other value of a component. */
export const piecesOf = (template: string): unknown[] => new TemplateParser(template).pieces();
