// CommonMark's inline grammar with GFM's additions, in one pass. Raw HTML stays text, but for harmless tags.
import { scanAngledLink, scanBareLink, scanEmail } from './autolinks.js';
import { ESCAPE_OR_ENTITY, unescape } from './escapes.js';
import { LABEL, labelKey, matchAt, scanInlineTarget, type Scanned } from './links.js';
import { delimiterRun, MAX_OPEN_MARKS, pairMarks, type Token } from './marks.js';
import { mayBecomeMath, scanMath } from './math.js';
import type { InlineNode, LinkTarget, References } from './nodes.js';

const TAGS = ['br', 'sub', 'sup', 'kbd', 'b', 'i', 'u', 's', 'em', 'strong', 'del', 'ins', 'mark', 'small', 'code'];
const SPECIAL = /[\\`*_~[\]<&\n@$]|!\[|https?:\/\/|www\./g;
const TAG = /<(\/?)([a-z]{1,6}) ?\/?>/iy;
const RUN = /`+|\*+|_+|~+/y;
const ESCAPE = new RegExp(ESCAPE_OR_ENTITY, 'y');
const NOTE = /\[\^([^\s[\]]{1,99})\]/y;

// What the end of open text may be the start of.
const HALF_ESCAPE = /(?:\\|&#?\w{0,32})$/y;
const HALF_TAG = /<\/?([a-z]{0,6}) ?\/?$/iy;
const HALF_AUTOLINK = /<(?:h|ht|htt|https?|(?:https?|mailto):[^\s<>]*)$/y;
const HALF_NOTE = /\[\^[^\s[\]]{0,99}$/y;
const HALF_TARGET = /(?:\((?:<[^<>\n]*>?|\S*)(?:\s+(?:"[^"]*"?|'[^']*'?)?)?|\[[^[\]]{0,99})?$/y;
const MAX_HALF_TARGET = 4096;

interface Bracket {
  /** Its place among the tokens. */
  token: number;
  /** Where its label starts in the source. */
  from: number;
  isImage: boolean;
  /** It holds a link, and links do not nest. */
  spent?: boolean;
  /** Straight after a word, as in `items[0]`, so it is not presumed to open a link. */
  doubtful: boolean;
}

export interface ParsedInline {
  nodes: InlineNode[];
  /** Some mark, bracket or code span was never closed. */
  leftOpen: boolean;
}

/** The text of `nodes` as a reader sees it. */
export function textOf(nodes: readonly InlineNode[]): string {
  return nodes
    .map((node) => {
      if (typeof node === 'string') return node;
      if ('children' in node) return textOf(node.children);
      return node.type === 'break' ? '\n' : node.type === 'image' ? node.alt : node.type === 'note' ? '' : node.text;
    })
    .join('');
}

class InlineParser {
  private readonly tokens: Token[] = [];
  private readonly brackets: Bracket[] = [];
  private at = 0;
  private leftOpen = false;
  /** Where the last run of backticks of each length starts, so that no search for a closer is in vain. */
  private lastBackticks?: Map<number, number>;

  constructor(
    private readonly source: string,
    private readonly references: References,
    private readonly open: boolean,
  ) {}

  parse(): ParsedInline {
    const { source, tokens } = this;
    while (this.at < source.length) {
      const match = matchAt(SPECIAL, source, this.at);
      const text = source.slice(this.at, match?.index);
      this.at += text.length;
      if (text) tokens.push(text);
      if (match && !this.readSpecial(match[0])) this.take(match[0], this.at + match[0].length);
    }
    if (this.open) this.hideOpenBrackets();
    const { nodes, leftOpen } = pairMarks(tokens, this.open);
    return { nodes, leftOpen: leftOpen || this.leftOpen || this.brackets.length > 0 };
  }

  private take(token: Token, end: number): true {
    this.tokens.push(token);
    this.at = end;
    return true;
  }

  private takeScanned(scanned: Scanned<Token> | undefined): boolean {
    return !!scanned && this.take(scanned.value, scanned.end);
  }

  private match(pattern: RegExp, at = this.at): RegExpExecArray | null {
    return matchAt(pattern, this.source, at);
  }

  /** Leaves out the rest of open text, which is too short yet to say what it is. */
  private holdBack(): true {
    this.leftOpen = true;
    return this.take('', this.source.length);
  }

  /** Returns false if `found` is plain text after all. */
  private readSpecial(found: string): boolean {
    switch (found) {
      case '\n':
        return this.readLineEnd();
      case '$':
        return this.readMath();
      case '\\':
        return this.readMath() || this.readEscape();
      case '&':
        return this.readEscape();
      case '`':
        return this.readCode();
      case '*':
      case '_':
      case '~':
        return this.readRun();
      case '<':
        return this.readTag();
      case '[':
      case '![':
        return this.readOpeningBracket(found);
      case ']':
        return this.readClosingBracket();
      default:
        return !this.brackets.length && (found === '@' ? this.readEmail() : this.readBareLink());
    }
  }

  private readLineEnd(): boolean {
    const { source, tokens, at } = this;
    let spaces = 0;
    while (source[at - spaces - 1] === ' ') spaces++;
    if (spaces) tokens.push((tokens.pop() as string).slice(0, -spaces));
    return this.take(spaces > 1 ? { type: 'break' } : '\n', at + 1);
  }

  private readMath(): boolean {
    const { source, at } = this;
    return this.takeScanned(scanMath(source, at)) || (this.open && mayBecomeMath(source, at) && this.holdBack());
  }

  private readEscape(): boolean {
    if (this.source.startsWith('\\\n', this.at)) return this.take({ type: 'break' }, this.at + 2);
    const escape = this.match(ESCAPE)?.[0];
    if (escape) return this.take(unescape(escape, this.references), this.at + escape.length);
    return this.open && !!this.match(HALF_ESCAPE) && this.holdBack();
  }

  private readCode(): boolean {
    const { source } = this;
    const run = this.match(RUN)![0];
    const from = this.at + run.length;
    this.lastBackticks ??= new Map(Array.from(source.matchAll(/`+/g), (match) => [match[0].length, match.index]));
    let text: string;
    let end = source.length;
    if ((this.lastBackticks.get(run.length) ?? 0) >= from) {
      const runs = /`+/g;
      runs.lastIndex = from;
      while (runs.exec(source)![0] !== run);
      end = runs.lastIndex;
      text = source.slice(from, end - run.length).replaceAll('\n', ' ');
      if (text[0] === ' ' && text.endsWith(' ') && /[^ ]/.test(text)) text = text.slice(1, -1);
    } else if (this.open) {
      this.leftOpen = true;
      while (source[end - 1] === '`') end--;
      text = source.slice(from, end).replaceAll('\n', ' ').trim();
      end = source.length;
    } else return this.take(run, from);
    return this.take(text && { type: 'code', text }, end);
  }

  private readRun(): boolean {
    const run = this.match(RUN)![0];
    const end = this.at + run.length;
    if (this.open && /^[*_~]{0,8}$/.test(this.source.substr(end, 9))) return this.holdBack();
    return this.take(delimiterRun(this.source, this.at, run) ?? run, end);
  }

  private readTag(): boolean {
    const [text = '', slash, name = ''] = this.match(TAG) ?? [];
    const kind = name.toLowerCase();
    const end = this.at + text.length;
    if (kind === 'br') return this.take({ type: 'break' }, this.source[end] === '\n' ? end + 1 : end);
    if (TAGS.includes(kind))
      return this.take({ type: 'delimiter', kind, text, length: 1, opens: !slash, closes: !!slash }, end);
    if (this.open) {
      const half = this.match(HALF_TAG)?.[1]!.toLowerCase();
      if (this.match(HALF_AUTOLINK) || (half !== undefined && TAGS.some((tag) => tag.startsWith(half))))
        return this.holdBack();
    }
    return this.takeScanned(scanAngledLink(this.source, this.at));
  }

  private readBareLink(): boolean {
    const link = scanBareLink(this.source, this.at);
    // Until it ends, an address shows but leads nowhere.
    if (link && this.open && link.reach === this.source.length) link.value = textOf([link.value]);
    return this.takeScanned(link);
  }

  private readEmail(): boolean {
    const email = scanEmail(this.source, this.at);
    if (!email || (this.open && email.end >= this.source.length - 1)) return false;
    let before = '';
    while (before.length < email.name.length && typeof this.tokens.at(-1) === 'string')
      before = this.tokens.pop() + before;
    const fits = before.endsWith(email.name);
    this.tokens.push(fits ? before.slice(0, -email.name.length) : before);
    return fits && this.takeScanned(email);
  }

  private readOpeningBracket(text: string): boolean {
    const noteAt = this.at + text.length - 1;
    const [note, name = ''] = this.match(NOTE, noteAt) ?? [];
    const label = labelKey(name);
    // A numbered footnote is plain long before its definition arrives; `[^a-z]` may be a pattern.
    if (note && (/^\d+$/.test(label) || this.references.hasNote?.(label))) {
      this.tokens.push(text.slice(0, -1));
      return this.take({ type: 'note', label }, noteAt + note.length);
    }
    if (this.open && this.match(HALF_NOTE)) return this.holdBack();
    const from = this.at + text.length;
    const isImage = text !== '[';
    const doubtful = !isImage && /[a-z\d]/i.test(this.source[this.at - 1] ?? '');
    this.brackets.push({ token: this.tokens.length, from, isImage, doubtful });
    if (this.brackets.length > MAX_OPEN_MARKS) this.brackets.shift();
    return this.take(text, from);
  }

  private readClosingBracket(): boolean {
    const bracket = this.brackets.at(-1);
    if (!bracket) return false;
    const after = this.at + 1;
    const inline = this.source[after] === '(' ? scanInlineTarget(this.source, after) : undefined;
    if (!inline && this.open && this.source.length - after < MAX_HALF_TARGET) {
      if (this.source[after] === '(' && this.match(HALF_TARGET, after)) bracket.doubtful = false;
      if (!bracket.spent && !bracket.doubtful && this.match(HALF_TARGET, after)) return this.holdBack();
    }
    this.brackets.pop();
    const found = bracket.spent ? undefined : (inline ?? this.findReference(bracket));
    if (!found) return false;

    const { href, title } = found.value;
    const target = { href: unescape(href, this.references), title: title && unescape(title, this.references) };
    const children = pairMarks(this.tokens.splice(bracket.token).slice(1), false).nodes;
    if (bracket.isImage) return this.take({ type: 'image', target, alt: textOf(children) }, found.end);
    for (const outer of this.brackets) outer.spent = !outer.isImage;
    const citation = !inline && /^\d+$/.test(textOf(children));
    return this.take({ type: 'link', target, citation, children }, found.end);
  }

  /** Resolves `[text][label]`, `[label][]` or `[label]`. */
  private findReference(bracket: Bracket): Scanned<LinkTarget> | undefined {
    const after = this.at + 1;
    const text = this.at - bracket.from < 1000 ? this.source.slice(bracket.from, this.at) : '';
    let second = this.match(LABEL, after);
    // `[1][2]` is two citations.
    if (second && /^\d+ \d+$/.test(`${text} ${second[1]}`)) second = null;
    const value = this.references.link?.(labelKey(second?.[1] || text));
    return value && { value, end: after + (second?.[0].length ?? 0) };
  }

  /** An unfinished link shows its label alone, and an unfinished image nothing. */
  private hideOpenBrackets(): void {
    for (const bracket of this.brackets.toReversed()) {
      if (bracket.isImage) this.tokens.length = bracket.token;
      else if (!bracket.spent && !bracket.doubtful) this.tokens[bracket.token] = '';
    }
  }
}

/** Parses inline markdown. In `open` text, what is unfinished is closed or left out, never shown raw. */
export function parseInline(source: string, references: References = {}, open = false): ParsedInline {
  // Half a surrogate pair, or the `!` of an image.
  const text = open && /[\ud800-\udbff]$|^\s?!$/.test(source.slice(-2)) ? source.slice(0, -1) : source;
  return new InlineParser(text, references, open).parse();
}

/** Inline markdown as plain text. */
export function plainText(source: string, references?: References): string {
  return /[\\`*_~[<&]/.test(source) ? textOf(parseInline(source, references).nodes) : source;
}
