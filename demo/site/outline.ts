// A markdown page, cut at its headings.
import { Lexer, type MarkedToken, type Token } from 'marked';

export interface Section {
  /** As GitHub makes it, so that a link works on the site and in the repository alike. */
  id: string;
  depth: number;
  heading: string;
  /** The heading's token, and those up to the next heading. */
  tokens: Token[];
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

const slugOf = (heading: string): string =>
  heading
    .toLowerCase()
    .replace(/[^\p{L}\p{N}_ -]/gu, '')
    .replaceAll(' ', '-');

/** Whatever stands before the first heading is left out. */
export function sectionsOf(markdown: string): Section[] {
  const sections: Section[] = [];
  const uses = new Map<string, number>();
  for (const token of Lexer.lex(markdown).map(known)) {
    if (token.type === 'heading') {
      const heading = plainText(token.tokens);
      const slug = slugOf(heading);
      const count = uses.get(slug) ?? 0;
      uses.set(slug, count + 1);
      sections.push({ id: count ? `${slug}-${count}` : slug, depth: token.depth, heading, tokens: [] });
    }
    sections.at(-1)?.tokens.push(token);
  }
  return sections;
}
