// What shows of a last line that has no end yet. Each function tries the line on a fork of the open
// blocks, and leaves out whatever the rest of the line could still give another meaning.
import { BULLET_SIGNS, LINE_SIGNS, SPACED_BULLET_SIGNS } from '../markers.js';
import { PIPES_OUTSIDE_OPEN_CODE } from '../repairs/pipe-in-code.js';
import { hasCloser } from './code-lines.js';
import { addLine, addPartialLine, MAX_REPAIRED_LENGTH, repairLine } from './grammar.js';
import type { OpenBlocks } from './open-blocks.js';
import { splitHeader } from './table-rows.js';

/** How much of an unfinished line is examined for markers. */
export const HEAD_LENGTH = MAX_REPAIRED_LENGTH;

/** A line in two parts, so that a very long one is not read again for each snapshot. */
export interface UnfinishedLine {
  head: string;
  /** What lies beyond `HEAD_LENGTH`. It is only ever appended. */
  tail: string;
}

const SIGNS = BULLET_SIGNS + SPACED_BULLET_SIGNS + LINE_SIGNS;
/** Markers alone, perhaps with the start of a task box, a definition or a callout's tag. */
const UNDECIDED = new RegExp(String.raw`^[${SIGNS}\s>*+\-_=#\`~|:\d.)$\\]*(\[[^\]]*(\](\s*|:.*))?)?$`);
/** Any character that is no part of a marker. */
const CONTENT = new RegExp(String.raw`[^${SIGNS}\s>*+\-_=#\`~|:[\]]`);
/** A stretch without a pipe that is too long for a column's label. */
const LONGER_THAN_A_LABEL = /(^|\|)[^|]{40}/;
const STARTS_WITH_PIPE = /^[\s>]*\|/;
const MAY_CLOSE_FENCE = /^[\s>`~]*$/;

/** As much of an unfinished line as can show without changing its meaning later. */
function decidedPart({ innermost }: OpenBlocks, line: string): string {
  if (hasCloser(innermost)) return MAY_CLOSE_FENCE.test(line) ? '' : line;
  let decided = line;
  if (innermost.node.type === 'table' && innermost.blanks) {
    // After a blank line, a row waits for the line after it, which shows whether it is another table's header.
    const mayBeRow = innermost.hasOuterPipes ? STARTS_WITH_PIPE.test(line) : !LONGER_THAN_A_LABEL.test(line);
    if (mayBeRow) return '';
  } else if (innermost.node.type === 'table') {
    if (!line.includes('|')) return '';
    // Half a word in a cell may be half a number.
    decided = line.slice(0, Math.max(line.lastIndexOf(' '), line.lastIndexOf('|')) + 1);
  }
  return UNDECIDED.test(decided) ? '' : decided;
}

/** What stands before the first pipe that could part two cells. */
function beforeFirstPipe(line: string): string {
  for (const match of line.matchAll(PIPES_OUTSIDE_OPEN_CODE)) {
    if (match[0] === '|') return line.slice(0, match.index).trimEnd();
  }
  return line;
}

/** Hides a paragraph's last line from its first pipe on, because the next line may make it a table's header. */
function hidePossibleHeader(blocks: OpenBlocks): void {
  const { node, lastLine, beforeLastLine } = blocks.innermost;
  if (node.type !== 'paragraph' || !lastLine || lastLine.length >= HEAD_LENGTH) return;
  const shown = lastLine.includes('|') ? beforeFirstPipe(lastLine) : lastLine;
  if (shown === lastLine) return;
  if (!shown) {
    blocks.retractLastLine();
  } else if (!LONGER_THAN_A_LABEL.test(lastLine)) {
    node.text = (beforeLastLine ? `${beforeLastLine.text}\n` : '') + shown.trimStart();
    node.source = (beforeLastLine ? `${beforeLastLine.source}\n` : '') + shown;
  }
}

/** The blocks while more of the line may come. */
export function blocksWhileOpen(committed: OpenBlocks, { head, tail }: UnfinishedLine): OpenBlocks {
  let blocks = committed.fork();
  const line = tail ? head : decidedPart(blocks, repairLine(blocks, head, 'open'));
  if (line) addPartialLine(blocks, line);
  const { innermost } = blocks;
  const { node } = innermost;
  const isOpeningFence = line !== '' && hasCloser(innermost) && innermost.owedBreaks === undefined;
  if (isOpeningFence) {
    // It waits for the end of its line, or half a language's name would show.
    blocks = committed.fork();
    if (!tail) repairLine(blocks, head, 'open');
  } else if (tail && (node.type === 'paragraph' || node.type === 'code')) {
    if (node.type === 'code') node.code += tail;
    else node.text += tail;
    for (const block of blocks.path) block.node.source += tail;
    return blocks;
  } else if (tail) {
    // A row or a heading would have to be read whole for each snapshot, so its tail waits for the end of the line.
    return blocksWhileOpen(committed, { head, tail: '' });
  }
  blocks.retractDoubtfulRow();
  hidePossibleHeader(blocks);
  return blocks;
}

/** The blocks when the text stopped early. All words show, and markers with nothing after them do not. */
export function blocksWhenCut(committed: OpenBlocks, { head, tail }: UnfinishedLine): OpenBlocks {
  const blocks = committed.fork();
  const line = repairLine(blocks, head + tail, 'cut');
  const hasContent = hasCloser(blocks.innermost) ? !MAY_CLOSE_FENCE.test(line) : CONTENT.test(line);
  if (hasContent) addPartialLine(blocks, line);
  const { node, lastLine } = blocks.innermost;
  const isTopLevel = blocks.depth === 2;
  // A header whose delimiter row never came is given one, so that it shows as a table and not as raw pipes.
  if (isTopLevel && node.type === 'paragraph' && lastLine?.startsWith('|')) {
    addLine(blocks, '|--'.repeat(splitHeader(lastLine).length));
  }
  return blocks;
}

/** The blocks when the text is complete, and its last line merely has no line break. */
export function blocksWhenWhole(committed: OpenBlocks, { head, tail }: UnfinishedLine): OpenBlocks {
  const blocks = committed.fork();
  if (head) addLine(blocks, head + tail);
  return blocks;
}
