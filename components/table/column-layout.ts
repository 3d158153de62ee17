// Shares a table's width among its columns. Every length is in ems of the table's text, and includes a cell's padding.
import { itemAt } from '../../src/data/item-at.js';
import type { ColumnProfile, TableModel } from '../../src/data/table-model.js';
import type { TextWidth } from '../../src/data/text-width.js';
import type { Alignment } from '../../src/markdown/nodes.js';

export interface ColumnLayout {
  align?: Alignment;
  /** Below this width the table scrolls sideways rather than squeeze the column. */
  least: number;
  /** Its width in an answer of the usual width. A wider table grows in proportion. */
  ideal: number;
  /** It holds something too long to keep whole at `least`, such as a URL. */
  breaksWords: boolean;
}

const PADDING = 1.7;
const SORT_ICON = 1.2;
/** The room that a table has on a phone, in a narrow column of text, and in an answer 760 px wide. */
const ROOM = { phone: 23, narrow: 40, usual: 50 };
/** Up to this many columns always fit the usual room. More get as much room each, and may scroll. */
const FITTING_COLUMNS = 6;
/** Wrapped text can be read at the `tight` width, or at `leastShare` of its length, and reads well at `easy`. */
const TEXT = { tight: 7.5, leastShare: 0.3, easy: 13 };
/** The first column stays in view on a phone, where it must leave room for the others. */
const MAX_PINNED = 10.5;
/** What is longer than this is no word, but an address or code. */
const LONGEST_WORD = 16;
/** Code has no narrow letters, and so may be this much wider than its estimate. */
const CODE_MARGIN = 1.15;

/** What a column asks for. */
type Wish = (content: TextWidth) => number;

/** Words stay whole, the shorter ones first. */
const WHOLE_WORDS = [0.4, 0.55, 0.7, 0.85, 1].map(
  (share): Wish =>
    ({ word }) =>
      Math.min(word, LONGEST_WORD * share),
);
/** Long text asks for more even then, or its rows would be many lines high. */
const tightText: Wish = ({ line }) => Math.min(line, Math.max(TEXT.tight, line * TEXT.leastShare), TEXT.easy);
const easyText: Wish = ({ line }) => Math.min(line, TEXT.easy);
/** In the order in which they are granted. Rows are lowest when widths follow the square root of the text's length. */
const WISHES: Wish[] = [
  ...WHOLE_WORDS,
  tightText,
  easyText,
  ({ word }) => Math.min(word * (word > LONGEST_WORD ? CODE_MARGIN : 1), LONGEST_WORD * 2),
  ({ line }) => Math.min(line, Math.sqrt(line * TEXT.easy)),
  ({ line }) => line,
];

const sum = (widths: readonly number[]): number => widths.reduce((total, width) => total + width, 0);

/** Grants each wish to all columns at once, until one can be granted only in part. */
function share(contents: readonly TextWidth[], wishes: readonly Wish[], room = Infinity): number[] {
  let widths = contents.map(() => 0);
  for (const wish of wishes) {
    const extras = contents.map((content, index) => Math.max(0, wish(content) - itemAt(widths, index)));
    const granted = Math.min(1, (room - sum(widths)) / sum(extras));
    if (granted > 0) widths = widths.map((width, index) => width + itemAt(extras, index) * granted);
  }
  return widths;
}

/** A table that can be read on a phone without scrolling is squeezed that far. Any other keeps its text easy to read. */
function leastWidths(contents: readonly TextWidth[]): number[] {
  const tight = [...WHOLE_WORDS, tightText];
  if (contents.length <= 2 || sum(share(contents, tight)) <= ROOM.phone) return share(contents, tight, ROOM.phone);
  const scale = Math.max(1, contents.length / FITTING_COLUMNS);
  const forWords = Math.min(sum(share(contents, WHOLE_WORDS)), ROOM.usual * scale);
  const widths = share(contents, [...tight, easyText], Math.max(ROOM.narrow * scale, forWords));
  return widths.map((width, index) => (index === 0 ? Math.min(width, MAX_PINNED) : width));
}

/** Numbers that only name the rows, or that come with long remarks, read better as text. */
function holdsFigures(profiles: readonly ColumnProfile[], index: number): boolean {
  const { kind, width } = itemAt(profiles, index);
  const namesRows = index === 0 && profiles.length > 1;
  return kind === 'number' && !namesRows && width.line <= TEXT.easy;
}

/** Tenths of an em are exact enough, and change less often while rows arrive. */
const rounded = (width: number): number => Math.round(width * 10) / 10;

export function layoutsOf({ columns, profiles, headerWidths }: TableModel): ColumnLayout[] {
  const contents = profiles.map(({ width }, index) => {
    const header = itemAt(headerWidths, index);
    return {
      line: Math.max(width.line, Math.min(header.line, TEXT.easy) + SORT_ICON) + PADDING,
      word: Math.max(width.word, header.word + SORT_ICON) + PADDING,
    };
  });
  const leasts = leastWidths(contents);
  const ideals = share(contents, WISHES, Math.max(ROOM.usual, sum(leasts)));
  return columns.map(({ align }, index) => {
    const least = rounded(itemAt(leasts, index));
    return {
      align: align ?? (holdsFigures(profiles, index) ? 'right' : undefined),
      least,
      ideal: Math.max(least, rounded(itemAt(ideals, index))),
      breaksWords: least < rounded(itemAt(contents, index).word),
    };
  });
}

/** The class of each cell in a column. */
export function cellClassOf({ align, breaksWords }: ColumnLayout): string | undefined {
  return breaksWords ? `${align ?? ''} breaks` : align;
}

/** The table's least width and, for a long table, grid tracks that let each row be laid out by itself. */
export function trackVariables(layouts: readonly ColumnLayout[]): Record<`--${string}`, string | number> {
  return {
    '--_tracks': layouts.map(({ least, ideal }) => `minmax(${least}em,${ideal}fr)`).join(' '),
    '--_least-ems': rounded(sum(layouts.map(({ least }) => least))),
  };
}
