import type { ContentBlock, OutkitStreamOptions } from '../core/types.js';
import { BlockParser } from '../markdown/block/parser.js';
import type { Ending } from '../markdown/nodes.js';
import { AnswerLayout } from './answer-layout.js';
import { reuseBlocks } from './reuse-blocks.js';
import { RuleSet, type RuleSwitches } from './rule-set.js';

/** Says which markdown may become a block. */
export interface EnhanceOptions extends Pick<OutkitStreamOptions, 'maxDepth'> {
  /** Set a rule to `false` to leave its markdown as text. `outkit` is the fence that holds block JSON. */
  rules?: RuleSwitches;
}

export interface Enhancer {
  write(text: string): void;
  /** A new array, in which finished blocks keep their identity. */
  blocks(ending: Ending): ContentBlock[];
}

/** Lays out a node once its verdict is settled, and the nodes after that on a copy for every snapshot. */
class MarkdownEnhancer implements Enhancer {
  private readonly parser = new BlockParser();
  private readonly settled: AnswerLayout;
  private previousBlocks: ContentBlock[] = [];
  private finishedNodeCount = 0;

  constructor({ rules, maxDepth }: EnhanceOptions) {
    this.settled = new AnswerLayout(new RuleSet(rules, maxDepth));
  }

  write(text: string): void {
    this.parser.write(text);
  }

  blocks(ending: Ending): ContentBlock[] {
    const { parser, settled, previousBlocks } = this;
    const nodes = parser.snapshot(ending);

    // No verdict can settle until another node is finished.
    if (parser.finished() !== this.finishedNodeCount) {
      this.finishedNodeCount = parser.finished();
      const knownBlockCount = settled.finishedBlocks.length;
      settled.advance(nodes, ending, this.finishedNodeCount);
      reuseBlocks(settled.finishedBlocks, previousBlocks, knownBlockCount);
    }

    const all = settled.fork();
    all.advance(nodes, ending);
    const blocks = all.close();
    reuseBlocks(blocks, previousBlocks, settled.finishedBlocks.length);
    this.previousBlocks = blocks;
    return blocks;
  }
}

/** Turns markdown into blocks as it arrives. What no rule promotes gathers in `text` blocks. */
export function createEnhancer(options: EnhanceOptions = {}): Enhancer {
  return new MarkdownEnhancer(options);
}
