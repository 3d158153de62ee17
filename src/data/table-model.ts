import { plainText } from '../markdown/inline/parser.js';
import type { References } from '../markdown/nodes.js';
import { cellsOf, type TableColumn, type TableRow } from './cells.js';
import { compareKeys, meaningOf, type ColumnMeaning, type Locale, type SortDirection, type SortKey } from './column.js';
import { itemAt } from './item-at.js';
import { widest, widthOf, type TextWidth } from './text-width.js';

export interface TableSort {
  column: number;
  direction: SortDirection;
}

export interface ColumnProfile extends ColumnMeaning {
  /** That of its widest sampled cells. */
  width: TextWidth;
}

/** What has been worked out about one row. */
interface CachedRow {
  /** The row as it was given. Another row at this index makes the cache stale. */
  source: unknown;
  texts: string[];
  /** Worked out only for the rows of the sample, as are the widths. */
  hasLocalWriting: boolean;
  widths?: TextWidth[];
  searchText?: string;
  /** Its sort key in the column that `keyedBy` describes. */
  key: SortKey;
  keyedBy?: ColumnMeaning;
}

/** How many rows decide what each column holds. */
export const SAMPLE_ROWS = 60;

/** Reading a long table at once would block the page, so `order` reads this many new rows and then returns. */
const ROWS_PER_CALL = 1500;

/** Headings of columns that only count the rows. */
const ROW_NUMBER_HEADINGS = new Set(['#', 'no', 'no.', 'id', 'rank']);
/** Headings of columns whose numbers are not amounts. They can label a chart, but are not drawn. */
const LABEL_HEADINGS = new Set(['year', 'founded', 'released', 'version', 'zip', 'port', 'code']);

/** Digits other than 0 to 9, or a Chinese, Japanese or Korean month. */
const LOCAL_WRITING = /(?![0-9])\p{Nd}|\d ?[月월]/u;

/** Text without case or accents, so that a search for `zurich` finds `Zürich`. */
const searchable = (text: string): string => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();

/** Sorts and filters a growing table. What it works out about a row is kept while the row keeps its identity. */
export class TableModel {
  profiles: ColumnProfile[] = [];
  readonly headerWidths: TextWidth[];
  private locale?: Locale;
  private rows: readonly TableRow[] = [];
  private readonly cache: CachedRow[] = [];
  private sorted: number[] = [];
  private sortedBy?: TableSort;

  constructor(
    readonly columns: readonly TableColumn[],
    private readonly references?: References,
  ) {
    this.headerWidths = columns.map(({ label }) => widthOf(plainText(label, references)));
  }

  /** `localeFor` is told whether the cells hold something that English cannot read. By default all is read as English. */
  setRows(rows: readonly TableRow[], localeFor?: (cells: { hasLocalWriting: boolean }) => Locale | undefined): void {
    const sample = rows.slice(0, SAMPLE_ROWS);
    const sameSample =
      sample.length === Math.min(this.rows.length, SAMPLE_ROWS) &&
      sample.every((row, index) => row === this.rows[index]);
    this.rows = rows;
    const hasLocalWriting = sample.some((_, index) => this.rowAt(index).hasLocalWriting);
    const locale = localeFor?.({ hasLocalWriting });
    if (sameSample && this.profiles.length && locale === this.locale) return;
    this.locale = locale;
    const widths = sample.map((_, index) => this.widthsAt(index));
    this.profiles = this.columns.map((_, column) => {
      const texts = sample.map((_row, index) => this.textAt(index, column));
      return { ...meaningOf(texts, locale), width: widest(widths.map((row) => itemAt(row, column))) };
    });
  }

  /** The column that names the rows, and the numeric ones that a chart could show. */
  chartColumns(): { label: number; values: number[] } {
    const columns = this.profiles
      .map(({ kind }, index) => ({ kind, index, heading: itemAt(this.columns, index).label.toLowerCase() }))
      .filter(({ heading }) => !ROW_NUMBER_HEADINGS.has(heading));
    const label = (columns.find(({ kind }) => kind !== 'number') ?? columns[0])?.index ?? 0;
    const values = columns.filter(
      ({ kind, index, heading }) => kind === 'number' && index !== label && !LABEL_HEADINGS.has(heading),
    );
    return { label, values: values.map(({ index }) => index) };
  }

  /** One cell as plain text. */
  textAt(row: number, column: number): string {
    return itemAt(this.textsAt(row), column);
  }

  /** A row's cells as plain text. */
  textsAt(index: number): string[] {
    return this.rowAt(index).texts;
  }

  /**
   * The indices of the rows that hold every word of `filter`, in the order of `sort`. Each call takes on
   * at most `ROWS_PER_CALL` new rows, and gives `undefined` while there are more.
   */
  order(sort: TableSort | undefined, filter: string): number[] | undefined {
    const sorted = sort && this.profiles[sort.column] ? this.sort(sort) : this.rows.map((_, index) => index);
    if (sorted.length < this.rows.length) return undefined;
    const words = searchable(filter).split(/\s+/).filter(Boolean);
    return words.length ? this.filter(sorted, words) : sorted;
  }

  private filter(indices: number[], words: string[]): number[] | undefined {
    const matches: number[] = [];
    let newRows = 0;
    for (const index of indices) {
      const row = this.rowAt(index);
      if (row.searchText === undefined) {
        if (newRows === ROWS_PER_CALL) return undefined;
        newRows++;
        row.searchText = searchable(row.texts.join('\n'));
      }
      const { searchText } = row;
      if (words.every((word) => searchText.includes(word))) matches.push(index);
    }
    return matches;
  }

  /** The order of the rows that were sorted before, and of up to `ROWS_PER_CALL` more. */
  private sort(sort: TableSort): number[] {
    const meaning = itemAt(this.profiles, sort.column);
    // Starting from the last order leaves the sort little to do but merge the new rows in.
    const indices = sort === this.sortedBy && this.sorted.length <= this.rows.length ? this.sorted.slice() : [];
    const end = Math.min(indices.length + ROWS_PER_CALL, this.rows.length);
    for (let index = indices.length; index < end; index++) indices.push(index);

    const keys = this.rows.slice(0, end).map((_, index) => {
      const row = this.rowAt(index);
      if (row.keyedBy !== meaning) {
        row.key = meaning.keyOf(itemAt(row.texts, sort.column));
        row.keyedBy = meaning;
      }
      return row.key;
    });
    this.sorted = indices.sort(
      (a, b) => compareKeys(itemAt(keys, a), itemAt(keys, b), sort.direction, this.locale) || a - b,
    );
    this.sortedBy = sort;
    return this.sorted;
  }

  private widthsAt(index: number): TextWidth[] {
    const row = this.rowAt(index);
    row.widths ??= row.texts.map(widthOf);
    return row.widths;
  }

  private rowAt(index: number): CachedRow {
    const source = this.rows[index];
    const cached = this.cache[index];
    if (cached && cached.source === source) return cached;
    const texts = cellsOf(source, this.columns).map((cell) => plainText(cell, this.references));
    const hasLocalWriting = index < SAMPLE_ROWS && texts.some((text) => LOCAL_WRITING.test(text));
    const row = { source, texts, hasLocalWriting, key: null };
    this.cache[index] = row;
    return row;
  }
}
