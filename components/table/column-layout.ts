import type { TableColumn } from '../../src/blocks/definitions/table.js';
import type { ColumnProfile } from '../../src/data/table-model.js';
import type { Alignment } from '../../src/markdown/nodes.js';

export interface ColumnLayout {
  align?: Alignment;
  /** Widths in characters: below `least` the table scrolls sideways rather than squeeze the column. */
  least: number;
  ideal: number;
}

/** The padding of a cell, and the sort icon of a header, in characters. */
const PADDING = 4;
const ICON = 2;
/** The most characters that count towards a width. Longer text wraps. */
const LONGEST_HEADER = 14;
const LONGEST_WHEN_SQUEEZED = 22;
const LONGEST_WITH_ROOM = 60;

export function layoutOf({ align, label }: TableColumn, { kind, longest }: ColumnProfile): ColumnLayout {
  const header = Math.min(label.length, LONGEST_HEADER) + ICON;
  return {
    align: align ?? (kind === 'number' ? 'right' : undefined),
    least: Math.max(header, Math.min(longest, LONGEST_WHEN_SQUEEZED)) + PADDING,
    ideal: Math.max(header, Math.min(longest, LONGEST_WITH_ROOM)) + PADDING,
  };
}

/** Grid tracks that do not depend on content, so each row of a long table is laid out by itself. */
export function trackVariables(layouts: readonly ColumnLayout[]): Record<`--${string}`, string> {
  return {
    '--_tracks': layouts.map(({ least, ideal }) => `minmax(${least}ch,${ideal}fr)`).join(' '),
    '--_least': `${layouts.reduce((sum, { least }) => sum + least, 0)}ch`,
  };
}
