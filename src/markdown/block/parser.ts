import { createLineSplitter } from '../../core/lines.js';
import type { BlockNode, Ending } from '../nodes.js';
import { addLine } from './grammar.js';
import { OpenBlocks } from './open-blocks.js';
import {
  blocksWhenCut,
  blocksWhenWhole,
  blocksWhileOpen,
  HEAD_LENGTH,
  type UnfinishedLine,
} from './unfinished-line.js';

const BLOCKS_BY_ENDING = { open: blocksWhileOpen, cut: blocksWhenCut, whole: blocksWhenWhole };

/**
 * Parses markdown's block structure as it arrives. Each whole line is read once. An unfinished one
 * is tried on a copy of the open blocks when a snapshot is asked for.
 */
export class BlockParser {
  /** The blocks as of the last whole line. */
  private readonly committed = new OpenBlocks();
  private line: UnfinishedLine = { head: '', tail: '' };

  private readonly splitLines = createLineSplitter((piece, endsLine) => {
    const { line } = this;
    if (endsLine && !line.head) return addLine(this.committed, piece);
    const room = HEAD_LENGTH - line.head.length;
    line.head += piece.slice(0, room);
    line.tail += piece.slice(room);
    if (!endsLine) return;
    addLine(this.committed, line.head + line.tail);
    this.line = { head: '', tail: '' };
  });

  write(chunk: string): void {
    this.splitLines(chunk);
  }

  /** The top-level nodes so far. It changes nothing, so more can be written after any ending. */
  snapshot(ending: Ending): BlockNode[] {
    const blocks = BLOCKS_BY_ENDING[ending](this.committed, this.line);
    if (ending !== 'whole') {
      for (const { node } of blocks.path) node.open = true;
    }
    blocks.closeTo(1);
    return blocks.closedNodes;
  }

  /** How many top-level nodes are final, and so are the same objects in every later snapshot. */
  finished(): number {
    return this.committed.closedNodes.length;
  }
}
