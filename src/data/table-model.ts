import { cellsOf, type TableColumn, type TableRow } from './cells.js';
import { plainText } from '../markdown/inline-parser.js';
import type { References } from '../markdown/nodes.js';
import { compareKeys, meaningOf, type ColumnMeaning, type SortDirection, type SortKey } from './column.js';

export interface TableSort {
  column: number;
  direction: SortDirection;
}

export interface ColumnProfile extends ColumnMeaning {
  /** The length of its longest sampled cell. */
  longest: number;
}

interface ReadRow {
  source: TableRow;
  texts: string[];
  searchText?: string;
  key?: SortKey;
  keyedBy?: ColumnMeaning;
}

/** How many rows decide what each column holds. */
export const SAMPLE_ROWS = 60;

const ROWS_PER_CALL = 1500;

const ROW_NUMBER = /^(#|no\.?|id|rank)$/i;
const NO_AMOUNT = /^(year|founded|released|version|zip|port|code)$/i;

const fold = (text: string): string => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();

/** Sorts and filters a growing table. What it works out about a row is kept while the row keeps its identity. */
export class TableModel {
  profiles: ColumnProfile[] = [];
  private rows: readonly TableRow[] = [];
  private readonly read: ReadRow[] = [];
  private sorted: number[] = [];
  private sortedBy?: TableSort;

  constructor(
    readonly columns: readonly TableColumn[],
    private readonly references?: References,
  ) {}

  setRows(rows: readonly TableRow[]): void {
    const sample = rows.slice(0, SAMPLE_ROWS);
    const sameSample =
      sample.length === Math.min(this.rows.length, SAMPLE_ROWS) &&
      sample.every((row, index) => row === this.rows[index]);
    this.rows = rows;
    if (sameSample && this.profiles.length) return;
    this.profiles = this.columns.map((_, column) => {
      const texts = sample.map((_row, index) => this.textsAt(index)[column]!);
      return { ...meaningOf(texts), longest: Math.max(0, ...texts.map((text) => text.length)) };
    });
  }

  /** The column that names the rows, and the numeric ones that a chart could show. */
  chartColumns(): { label: number; values: number[] } {
    const columns = this.profiles.map(({ kind }, index) => ({ kind, index, name: this.columns[index]!.label }));
    const named = columns.filter(({ name }) => !ROW_NUMBER.test(name));
    const label = (named.find(({ kind }) => kind !== 'number') ?? named[0])?.index ?? 0;
    const values = named.filter(
      ({ kind, index, name }) => kind === 'number' && index !== label && !NO_AMOUNT.test(name),
    );
    return { label, values: values.map(({ index }) => index) };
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
    const all = sort && this.profiles[sort.column] ? this.sort(sort) : this.rows.map((_, index) => index);
    const words = fold(filter).split(/\s+/).filter(Boolean);
    if (all.length < this.rows.length) return;
    if (!words.length) return all;
    let budget = ROWS_PER_CALL;
    const matches = all.filter((index) => {
      if (budget < 0) return false;
      const row = this.rowAt(index);
      if (row.searchText === undefined) budget--;
      const text = (row.searchText ??= fold(row.texts.join('\n')));
      return words.every((word) => text.includes(word));
    });
    return budget < 0 ? undefined : matches;
  }

  private sort(sort: TableSort): number[] {
    const meaning = this.profiles[sort.column]!;
    // Starting from the last order leaves the sort little to do but merge the new rows in.
    const order = sort === this.sortedBy && this.sorted.length <= this.rows.length ? this.sorted.slice() : [];
    const keys = this.rows.slice(0, order.length + ROWS_PER_CALL).map((_, index) => {
      const row = this.rowAt(index);
      if (row.keyedBy !== meaning) row.key = meaning.keyOf(row.texts[sort.column]!);
      row.keyedBy = meaning;
      return row.key!;
    });
    while (order.length < keys.length) order.push(order.length);
    this.sortedBy = sort;
    return (this.sorted = order.sort((a, b) => compareKeys(keys[a]!, keys[b]!, sort.direction) || a - b));
  }

  private rowAt(index: number): ReadRow {
    const source = this.rows[index]!;
    const known = this.read[index];
    if (known && known.source === source) return known;
    const texts = cellsOf(source, this.columns).map((cell) => plainText(cell, this.references));
    return (this.read[index] = { source, texts });
  }
}
