import type { ContentBlock } from '../core/types.js';
import { createBlock } from '../core/wire.js';
import type { BlockNode } from '../markdown/nodes.js';
import { ParsedText, setParsedText } from '../markdown/parsed-text.js';
import type { Part } from './rules/list-parts.js';
import { withNode } from './rules/rule.js';

const ENDS_IN_BLANK_LINE = /(^|\n)[ \t]*$/;

/** A fence that never closed takes the blank lines after it as code, but a node's source ends before them. */
function endsInBlankCode(node: BlockNode | undefined): boolean {
  if (!node) return false;
  if ('children' in node) return endsInBlankCode(node.children.at(-1));
  return node.type === 'code' && !node.open && node.code !== '' && ENDS_IN_BLANK_LINE.test(node.code);
}

/**
 * Collects an answer's blocks in order, and gathers the nodes between promoted blocks into `text`
 * blocks. Each of those is handed its nodes, so that its element need not parse it again, unless a
 * parse of its text alone could give other nodes.
 */
export class BlockCollector {
  private prose = '';
  private nodesMatchProse = true;
  private skippedNode = false;
  private isIndented = false;

  constructor(
    readonly blocks: ContentBlock[] = [],
    private proseNodes: BlockNode[] = [],
  ) {}

  /** A copy that can take more nodes without changing the original. */
  fork(): BlockCollector {
    const copy = new BlockCollector(this.blocks.slice(), this.proseNodes.slice());
    copy.prose = this.prose;
    copy.nodesMatchProse = this.nodesMatchProse;
    copy.skippedNode = this.skippedNode;
    copy.isIndented = this.isIndented;
    return copy;
  }

  get isEmpty(): boolean {
    return !this.prose && this.blocks.length === 0;
  }

  /** Whether `node` was the last to be added, and stayed prose. */
  endsWith(node: BlockNode): boolean {
    return this.proseNodes.at(-1) === node;
  }

  /** Adds a node that stays prose. */
  addProse(node: Part): void {
    const { isInItem = false } = node;
    if (isInItem !== this.isIndented) this.closeProse();
    this.isIndented = isInItem;
    // Two lists with a node left out between them read as one.
    if (this.skippedNode && this.prose) this.nodesMatchProse = false;
    // A paragraph that began with link definitions has lost the indentation that kept its markers text.
    const followsDefinition = this.proseNodes.at(-1)?.type === 'definition' && node.gap === '';
    if (followsDefinition && node.type !== 'definition') this.nodesMatchProse = false;
    this.skippedNode = false;
    this.prose = withNode(this.prose, node);
    this.proseNodes.push(node);
  }

  /** Adds a part of a node as prose. Read alone, it may be another kind of node, or be spaced differently. */
  addPart(part: Part): void {
    this.addProse(part);
    this.nodesMatchProse = false;
  }

  /** Adds the blocks that stand for a node. With none, the node is left out and the prose goes on. */
  addPromoted(blocks: readonly ContentBlock[]): void {
    this.skippedNode = blocks.length === 0;
    if (this.skippedNode) return;
    this.closeProse();
    for (const block of blocks) this.blocks.push(block);
  }

  /** Makes a `text` block of the prose so far, if there is any. */
  closeProse(): void {
    const { prose, proseNodes } = this;
    if (prose) {
      const block = createBlock('text', this.isIndented ? { content: prose, variant: 'indented' } : { content: prose });
      const canHandOn = this.nodesMatchProse && !endsInBlankCode(proseNodes.at(-1));
      if (canHandOn) setParsedText(block.props, new ParsedText(prose, proseNodes));
      this.blocks.push(block);
    }
    this.prose = '';
    this.proseNodes = [];
    this.nodesMatchProse = true;
  }
}
