import type { ContentBlock, OutkitStreamOptions } from '../core/types.js';
import { BlockParser } from '../markdown/block/parser.js';
import type { BlockNode, Ending } from '../markdown/nodes.js';
import { BlockCollector } from './block-collector.js';
import { createBlockFenceRule } from './block-fence.js';
import { reuseBlocks } from './reuse-blocks.js';
import { splitMixedList } from './rules/checkbox.js';
import { RULES } from './rules/index.js';
import type { Rule, RuleContext } from './rules/rule.js';

/** An open paragraph this long that no rule wants is not offered to them again as it grows. */
const PLAIN_PARAGRAPH_LENGTH = 4096;
/** How much of the end of a heading or paragraph counts as leading up to a list. */
const LEAD_LENGTH = 400;

export interface EnhanceOptions extends Pick<OutkitStreamOptions, 'maxDepth'> {
  /** Set a rule to `false` to leave its markdown as text. `outkit` is the fence that holds block JSON. */
  rules?: Partial<Record<keyof typeof RULES | 'outkit', boolean>>;
}

export interface Enhancer {
  write(text: string): void;
  /** A new array, in which finished blocks keep their identity. */
  blocks(ending: Ending): ContentBlock[];
}

function rulesFor({ rules, maxDepth }: EnhanceOptions): Rule[] {
  const switches: Record<string, boolean | undefined> = rules ?? {};
  const all = Object.entries({ outkit: createBlockFenceRule(maxDepth), ...RULES });
  return all.filter(([name]) => switches[name] !== false).map(([, rule]) => rule);
}

/** The words that lead up to the node at `index`: a paragraph just before it, and a heading up to two nodes before. */
function leadOf(nodes: readonly BlockNode[], index: number): string {
  const before = nodes.slice(Math.max(0, index - 2), index);
  const lead = before.filter(
    (node) => node.type === 'heading' || (node.type === 'paragraph' && node === before.at(-1)),
  );
  return lead.map(({ source }) => source.slice(-LEAD_LENGTH)).join('\n');
}

/** Offers each top-level node to the rules: a finished node once, and an open one for every snapshot. */
class MarkdownEnhancer implements Enhancer {
  private readonly parser = new BlockParser();
  private readonly rules: Rule[];
  private readonly finished = new BlockCollector();
  private finishedNodeCount = 0;
  private plainParagraphIndex?: number;
  private previousBlocks: ContentBlock[] = [];

  constructor(private readonly options: EnhanceOptions) {
    this.rules = rulesFor(options);
  }

  write(text: string): void {
    this.parser.write(text);
  }

  blocks(ending: Ending): ContentBlock[] {
    const { parser, finished, previousBlocks } = this;
    const nodes = parser.snapshot(ending);

    const knownBlockCount = finished.blocks.length;
    this.collect(finished, nodes, { from: this.finishedNodeCount, to: parser.finished() }, ending);
    this.finishedNodeCount = parser.finished();
    reuseBlocks(finished.blocks, previousBlocks, knownBlockCount);

    const all = finished.fork();
    this.collect(all, nodes, { from: this.finishedNodeCount, to: nodes.length }, ending);
    all.closeProse();
    reuseBlocks(all.blocks, previousBlocks, finished.blocks.length);
    this.previousBlocks = all.blocks;
    return all.blocks;
  }

  private collect(
    collector: BlockCollector,
    nodes: readonly BlockNode[],
    { from, to }: { from: number; to: number },
    ending: Ending,
  ): void {
    nodes.slice(from, to).forEach((node, offset) => {
      const index = from + offset;
      const lead = node.type === 'list' ? leadOf(nodes, index) : '';
      const parts = this.options.rules?.checkbox === false ? [node] : splitMixedList(node);
      for (const part of parts) {
        const blocks = this.promote(part, { index, lead, ending });
        if (blocks) collector.addPromoted(blocks);
        else if (part === node) collector.addProse(node);
        else collector.addPartOfList(part);
      }
    });
  }

  private promote(node: BlockNode, context: RuleContext): ContentBlock[] | undefined {
    const isLongParagraph = node.type === 'paragraph' && node.open && node.text.length > PLAIN_PARAGRAPH_LENGTH;
    if (isLongParagraph && context.index === this.plainParagraphIndex) return undefined;
    for (const rule of this.rules) {
      const blocks = rule(node, context);
      if (blocks) return blocks;
    }
    if (isLongParagraph) this.plainParagraphIndex = context.index;
    return undefined;
  }
}

/** Turns markdown into blocks as it arrives. What no rule promotes gathers in `text` blocks. */
export function createEnhancer(options: EnhanceOptions = {}): Enhancer {
  return new MarkdownEnhancer(options);
}
