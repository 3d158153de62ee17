// Finds the sections that hold every word of a query, best first.

export interface Entry {
  path: string;
  page: string;
  /** Empty for the start of a page. */
  heading: string;
  text: string;
  /** It is one row of a table, such as a property. */
  isRow?: boolean;
}

const WEIGHTS = { wholeTitle: 30, title: 12, page: 3, phrase: 8, row: -10 };
/** More mentions than these say that a section is long, and not that it fits. */
const MAX_MENTIONS = 4;
const EXCERPT_LENGTH = 150;
const EXCERPT_LEAD = 30;
/** People type questions, and these words would rule out the answer. */
const FILLERS = new Set('a an and are can do does for how i in is it my of on the to what with'.split(' '));

/** So that `textPath` finds `text-path`, and "themes" finds "theme". */
export function termsOf(query: string): string[] {
  const words =
    query
      .replace(/(\p{Ll})(\p{Lu}\p{Ll})/gu, '$1 $2')
      .toLowerCase()
      .match(/[\p{L}\p{N}]+/gu) ?? [];
  const telling = words.filter((word) => !FILLERS.has(word));
  return (telling.length ? telling : words).map((word) => word.replace(/(?<=.{4})s$/, ''));
}

/** Matches any of `terms` where a word starts, also inside a name such as `createStream`. "Theme" finds "theming". */
export function patternOf(terms: string[]): RegExp {
  const anyCase = (text: string): string => [...text].map((letter) => `[${letter}${letter.toUpperCase()}]`).join('');
  const start = String.raw`(?:(?<![\p{L}\p{N}])|(?<=\p{Ll})(?=\p{Lu}))`;
  const forms = terms.flatMap((term) => (/...e$/.test(term) ? [term, `${term.slice(0, -1)}ing`] : term));
  return new RegExp(`${start}(${forms.map(anyCase).join('|')})`, 'gu');
}

const stemsOf = (terms: string[]): string => terms.map((term) => term.replace(/(e|ing)$/, '')).join();

/** `undefined` where a term is missing. */
function scoreOf(
  { page, heading, text, isRow }: Entry,
  terms: string[],
  patterns: RegExp[],
  phrase: string,
): number | undefined {
  const title = heading || page;
  let score = isRow ? WEIGHTS.row : 0;
  for (const pattern of patterns) {
    const count = (words: string): number => words.match(pattern)?.length ?? 0;
    const found = (count(title) && WEIGHTS.title) + (count(page) && WEIGHTS.page) + Math.min(count(text), MAX_MENTIONS);
    if (!found) return undefined;
    score += found;
  }
  if (stemsOf(termsOf(title)) === stemsOf(terms)) score += WEIGHTS.wholeTitle;
  if (terms.length > 1 && `${title} ${text}`.toLowerCase().includes(phrase)) score += WEIGHTS.phrase;
  return score;
}

export function rank(entries: Entry[], query: string): Entry[] {
  const terms = termsOf(query);
  if (!terms.length) return [];
  const patterns = terms.map((term) => patternOf([term]));
  const phrase = query.trim().toLowerCase();
  return entries
    .flatMap((entry) => {
      const score = scoreOf(entry, terms, patterns, phrase);
      return score === undefined ? [] : { entry, score };
    })
    .sort((a, b) => b.score - a.score)
    .map(({ entry }) => entry);
}

/** The words around the query in `text`, or else around the first of its terms. */
export function excerptOf(text: string, query: string): string {
  const whole = text.toLowerCase().indexOf(query.trim().toLowerCase());
  const at = whole < 0 ? text.search(patternOf(termsOf(query))) : whole;
  const start = at > EXCERPT_LEAD ? text.lastIndexOf(' ', at - EXCERPT_LEAD) + 1 : 0;
  const end = start + EXCERPT_LENGTH;
  return `${start ? '…' : ''}${text.slice(start, end)}${end < text.length ? '…' : ''}`;
}
