import type { BlockNode } from '../nodes.js';
import { LineCursor } from './line-cursor.js';
import { OpenBlock } from './open-block.js';
import type { OpenBlocks } from './open-blocks.js';

/** One line on its way through the grammar. */
export class Line {
  readonly cursor: LineCursor;
  /** How many of the open blocks this line belongs to, so far. */
  depth = 0;

  constructor(
    readonly blocks: OpenBlocks,
    text: string,
  ) {
    this.cursor = new LineCursor(text);
  }

  /** The innermost block that this line belongs to. */
  get container(): OpenBlock {
    return this.blocks.at(this.depth - 1);
  }

  get continuesEveryBlock(): boolean {
    return this.depth === this.blocks.depth;
  }

  /** The paragraph that this line would continue if it began nothing. */
  get continuedParagraph(): OpenBlock | undefined {
    const { innermost } = this.blocks;
    return this.continuesEveryBlock && innermost.node.type === 'paragraph' ? innermost : undefined;
  }

  /**
   * Opens a block where the line's last marker left off, and closes what the line did not continue.
   * The node's `source` and `gap` are filled in later.
   */
  begin<Node extends BlockNode>(node: Node, state?: Partial<Omit<OpenBlock, 'node'>>): OpenBlock<Node> {
    const block = new OpenBlock(node, this.cursor.rest);
    if (state) Object.assign(block, state);
    this.blocks.closeTo(this.depth);
    this.blocks.open(block);
    this.depth = this.blocks.depth;
    return block;
  }
}
