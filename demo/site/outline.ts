// A markdown page, cut at its headings.
import { Lexer, type MarkedToken, type Token, type Tokens } from 'marked';

export interface Section {
  /** As GitHub makes it, so that a link works on the site and in the repository alike. */
  id: string;
  depth: number;
  heading: string;
  /** The heading's token, and those up to the next heading. */
  tokens: Token[];
  /** The rows of its tables that define a name, such as a property or an option, each with an id of its own. */
  definitions: Map<Tokens.TableCell[], string>;
}

/** Marked types a token as one of its own or as any extension's, and no extension is in use. */
export const known = (token: Token): MarkedToken => token as MarkedToken;

const WORDS_APART = new Set(['paragraph', 'list_item', 'code', 'br']);

function wordsOf(token: MarkedToken): string {
  if (token.type === 'html') return '';
  if (token.type === 'list') return plainText(token.items);
  if (token.type === 'table') {
    return token.rows.map((cells) => `${cells.map(({ tokens }) => plainText(tokens)).join(' ')} `).join('');
  }
  if ('tokens' in token && token.tokens) return plainText(token.tokens);
  return 'text' in token ? token.text : '';
}

export function plainText(tokens: Token[]): string {
  return tokens
    .map((token) => wordsOf(known(token)) + (WORDS_APART.has(token.type) ? ' ' : ''))
    .join('')
    .replace(/\s+/g, ' ');
}

export const slugOf = (heading: string): string =>
  heading
    .toLowerCase()
    .replace(/[^\p{L}\p{N}_ -]/gu, '')
    .replaceAll(' ', '-');

/** The code with which a row opens, without a method's parameters. */
export function definedName([cell]: Tokens.TableCell[]): string | undefined {
  const [first] = cell?.tokens.map(known) ?? [];
  return first?.type === 'codespan' ? first.text.replace(/\(.*/, '') : undefined;
}

/** Whatever stands before the first heading is left out. */
export function sectionsOf(markdown: string): Section[] {
  const sections: Section[] = [];
  const uses = new Map<string, number>();
  const unique = (slug: string): string => {
    const count = uses.get(slug) ?? 0;
    uses.set(slug, count + 1);
    return count ? `${slug}-${count}` : slug;
  };
  for (const token of Lexer.lex(markdown).map(known)) {
    if (token.type === 'heading') {
      const heading = plainText(token.tokens);
      sections.push({ id: unique(slugOf(heading)), depth: token.depth, heading, tokens: [], definitions: new Map() });
    }
    const section = sections.at(-1);
    section?.tokens.push(token);
    for (const row of token.type === 'table' ? token.rows : []) {
      const name = definedName(row);
      if (name) section?.definitions.set(row, unique(`${section.id}.${slugOf(name)}`));
    }
  }
  return sections;
}
