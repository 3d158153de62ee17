// The decisions on which models and the specs (CommonMark and GFM) part ways, and the facts that each is made from.
import type { Delimiter, Token } from '../inline-tokens.js';
import type { Ending, Item, LinkTarget } from '../nodes.js';
import type { Scanned } from '../scan.js';

/** Takes the verdict so far, which starts as the spec's, and returns it or a better one. */
export type Repair<Verdict, Facts> = (verdict: Verdict, facts: Facts) => Verdict;

/** Whether a run of `*`, `_` or `~` touches text on its right, and so may open a mark, or on its left. */
export interface Flanking {
  mayOpen: boolean;
  mayClose: boolean;
}

export interface DelimiterRun {
  text: string;
  /** The character on each side, which is empty at an end of the text. */
  before: string;
  after: string;
}

export type FlankingRepair = Repair<Flanking, DelimiterRun>;

/** In `[text][label]`, whether the second pair of brackets is the label of the first. */
export type ReferenceLabelRepair = Repair<boolean, { text: string; label: string }>;

export interface OpenFence {
  /** The backticks or tildes that opened it. */
  readonly marker: string;
  readonly info: string;
  /** Where on its line the marker stands. */
  readonly column: number;
  /** How many fences are open inside it. A repair may change this. */
  innerFences: number;
  /** Some of its code is indented less than the list item that it stands in. A repair may set this. */
  isOutdented?: boolean;
}

/** Whether `line`, which is given without its indentation, closes the fence. */
export type FenceEndRepair = Repair<boolean, { fence: OpenFence; line: string }>;

/** Whether `headerLine` and the delimiter row under it start a table. */
export type TableStartRepair = Repair<boolean, { headerLine: string }>;

/** Whether these cells make a delimiter row. */
export type DelimiterRowRepair = Repair<boolean, { cells: string[] }>;

export interface OpenTable {
  width: number;
  hasOuterPipes: boolean;
  /** A blank line stands between its last row and this line. */
  isAfterBlank: boolean;
}

/** Whether the line after a table's last row belongs to the table. */
export type TableLineRepair = Repair<boolean, { line: string; table: OpenTable }>;

export interface TableLine {
  line: string;
  /** How many cells the table's header has. The header's own line has no width yet. */
  width?: number;
  /** More of the line is to come. */
  isPartial: boolean;
}

/** The cells of a line. The grammar fills a short row afterwards. */
export type CellsRepair = Repair<string[], TableLine>;

/** Whether an opener and a closer of the same kind make a mark. */
export type PairRepair = Repair<boolean, { opener: Delimiter; closer: Delimiter }>;

/** The tokens of a text whose marks have been made. If a repair returns others, those are paired again. */
export type LeftoversRepair = Repair<Token[], { source: string; isUnfinished: boolean }>;

/** The `(href "title")` whose opening parenthesis is at index `at`, if there is one. */
export type TargetRepair = Repair<Scanned<LinkTarget> | undefined, { source: string; at: number }>;

/** Whether the numbers in the brackets from `start` up to `end` cite the sources that have those numbers. */
export type CitationRepair = Repair<boolean, { source: string; start: number; end: number }>;

export interface LineContext {
  /** How the line ends. Unless it is `whole`, a repair leaves out a marker that is half typed. */
  ending: Ending;
  fence?: OpenFence;
  mathCloser?: string;
  isInDisclosure: boolean;
}

/**
 * Gives the line that the grammar reads in place of `line`, and what belongs on a line of its own after
 * it, if anything does. It gives `undefined` for a line that is right as it is.
 */
export type LineRepair = (line: string, context: LineContext) => [line: string, next?: string] | undefined;

/** A line without the prefixes of the blocks around it, as its indentation and the rest. */
export interface IndentedLine {
  readonly indent: number;
  readonly content: string;
}

export interface ItemMarker {
  text: string;
  /** The number in it, unless it is a bullet. */
  number?: number;
}

export interface MarkerLine {
  line: IndentedLine;
  /** The line stands inside a list item. */
  isInItem: boolean;
  /** The line comes straight after an item of a numbered list, and not inside it. */
  continuesNumbers: boolean;
}

/** The list item's marker that the line starts with, if any. */
export type ItemMarkerRepair = Repair<ItemMarker | undefined, MarkerLine>;

export interface OpenItem {
  readonly marker: ItemMarker;
  readonly markerIndent: number;
  /** The indentation that its content turned out to have, where that is not the spec's. A repair may set this. */
  adoptedIndent?: number;
  /** It holds bullets that are indented no further than itself. A repair may set this. */
  hasOutdentedBullets?: boolean;
}

export interface ItemLine {
  line: IndentedLine;
  item: OpenItem;
  /** The type of the innermost open block, and its fence if it has one. */
  leafType: string;
  fence?: OpenFence;
  /** A list or a quote is open inside the item. */
  holdsContainer: boolean;
  isAfterBlank: boolean;
  /** The item before this one in its list. */
  previous?: Item;
}

/** How far a line that is not blank must be indented to belong to an open item. So much of it is then skipped. */
export type ItemIndentRepair = Repair<number, ItemLine>;

/** Whether a line continues the paragraph in an item that it is not indented for. */
export type LazyLineRepair = Repair<boolean, { line: IndentedLine; item: OpenItem }>;

/** Whether a marker on this line may begin a block. `formulaCloser` is owed by the paragraph above it. */
export type BlockStartRepair = Repair<boolean, { line: IndentedLine; formulaCloser?: string }>;

/** The level of the heading that `line` is, or 0. */
export type HeadingRepair = Repair<number, { line: string; indent: number; followsParagraph: boolean }>;

/** Whether `line` is a horizontal rule. */
export type RuleRepair = Repair<boolean, { line: string }>;
