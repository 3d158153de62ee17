// The decisions on which models and the specs (CommonMark and GFM) part ways, and the facts that each is made from.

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
  /** How many fences are open inside it. A repair may change this. */
  innerFences: number;
}

/** Whether `line`, which is given without its indentation, closes the fence. */
export type FenceEndRepair = Repair<boolean, { fence: OpenFence; line: string }>;

/** Whether `headerLine` and the delimiter row under it start a table. */
export type TableStartRepair = Repair<boolean, { headerLine: string }>;

/** Whether the line after a table's last row belongs to the table. */
export type TableLineRepair = Repair<boolean, { line: string }>;

export interface TableLine {
  line: string;
  /** How many cells the table's header has. The header's own line has no width yet. */
  width?: number;
  /** More of the line is to come. */
  isPartial: boolean;
}

/** The cells of a line. The grammar fills a short row afterwards. */
export type CellsRepair = Repair<string[], TableLine>;
