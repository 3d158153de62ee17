import type { ContentBlock, OutkitStreamOptions } from '../core/types.js';
import { isRecord } from '../core/values.js';
import { createBlock } from '../core/wire.js';
import { BlockParser } from '../markdown/block/parser.js';
import type { BlockNode, Ending } from '../markdown/nodes.js';
import { createBlockFenceRule } from './block-fence.js';
import { calloutRule } from './callout.js';
import { checklistRule, splitTaskRuns } from './checklist.js';
import { codeRule } from './code.js';
import { keyValueRule, statsRule } from './figures.js';
import type { Rule, RuleContext } from './rule.js';
import { stepsRule } from './steps.js';
import { tableRule } from './table.js';
import { timelineRule } from './timeline.js';

/** Tried in order; each is named after the block it makes. */
const RULES = {
  table: tableRule,
  code: codeRule,
  checkbox: checklistRule,
  alert: calloutRule,
  timeline: timelineRule,
  steps: stepsRule,
  stats: statsRule,
  keyvalue: keyValueRule,
};

/** A paragraph this long that no rule wants is not offered to them again as it grows. */
const PLAIN_PARAGRAPH_LENGTH = 4096;

export interface EnhanceOptions extends Pick<OutkitStreamOptions, 'maxDepth'> {
  /** Set a rule to `false` to leave its markdown as text. `outkit` is the fence that holds block JSON. */
  rules?: Partial<Record<keyof typeof RULES | 'outkit', boolean>>;
}

export interface Enhancer {
  write(text: string): void;
  /** A new array, in which finished blocks keep their identity. */
  blocks(ending: Ending): ContentBlock[];
}

/** Blocks so far, and the prose after them that the next node may still join. */
interface Progress {
  blocks: ContentBlock[];
  prose: string;
}

function closeProse(progress: Progress): void {
  if (progress.prose) progress.blocks.push(createBlock('text', { content: progress.prose }));
  progress.prose = '';
}

/** Finished rows and items are the same objects, so this looks at little but the open ones. */
function isEqual(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (Array.isArray(a)) return Array.isArray(b) && a.length === b.length && a.every((item, at) => isEqual(item, b[at]));
  return isRecord(a) && isRecord(b) && isEqual(Object.entries(a), Object.entries(b));
}

function leadOf(nodes: readonly BlockNode[], index: number): string {
  const before = nodes.slice(Math.max(0, index - 2), index);
  const lead = before.filter(
    ({ type }, at) => type === 'heading' || (type === 'paragraph' && at === before.length - 1),
  );
  return lead.map(({ source }) => source.slice(-400)).join('\n');
}

/** Turns markdown into blocks as it arrives. What no rule promotes gathers in `text` blocks. */
export function createEnhancer(options: EnhanceOptions = {}): Enhancer {
  const isOn = (name: string): boolean => options.rules?.[name as keyof typeof RULES] !== false;
  const rules: Rule[] = Object.entries({ outkit: createBlockFenceRule(options.maxDepth), ...RULES }).flatMap(
    ([name, rule]) => (isOn(name) ? [rule] : []),
  );
  const parser = new BlockParser();
  const finished: Progress = { blocks: [], prose: '' };
  let finishedNodes = 0;
  let plainParagraphAt = -1;
  let previous: ContentBlock[] = [];

  function promote(node: BlockNode, context: RuleContext): ContentBlock[] | undefined {
    const { index } = context;
    const isLongParagraph = node.type === 'paragraph' && node.open && node.text.length > PLAIN_PARAGRAPH_LENGTH;
    if (isLongParagraph && index === plainParagraphAt) return;
    for (const rule of rules) {
      const blocks = rule(node, context);
      if (blocks) return blocks;
    }
    if (isLongParagraph) plainParagraphAt = index;
  }

  function add(progress: Progress, nodes: readonly BlockNode[], index: number, ending: Ending): void {
    const whole = nodes[index]!;
    const lead = whole.type === 'list' ? leadOf(nodes, index) : '';
    for (const node of isOn('checkbox') ? splitTaskRuns(whole) : [whole]) {
      const blocks = promote(node, { index, lead, ending });
      if (!blocks) progress.prose += (progress.prose && `${node.gap}\n`) + node.source;
      else if (blocks.length) {
        closeProse(progress);
        for (const block of blocks) progress.blocks.push(block);
      }
    }
  }

  /** An open block is built anew for each snapshot. Where it has not changed, the old one stands. */
  function reuse(blocks: ContentBlock[], from: number): void {
    for (let index = from; index < blocks.length; index++) {
      if (isEqual(previous[index], blocks[index]!)) blocks[index] = previous[index]!;
    }
  }

  return {
    write: (text) => parser.write(text),
    blocks(ending) {
      const nodes = parser.snapshot(ending);
      const known = finished.blocks.length;
      for (; finishedNodes < parser.finished(); finishedNodes++) add(finished, nodes, finishedNodes, ending);
      reuse(finished.blocks, known);

      const all = { blocks: finished.blocks.slice(), prose: finished.prose };
      for (let index = finishedNodes; index < nodes.length; index++) add(all, nodes, index, ending);
      closeProse(all);
      reuse(all.blocks, finished.blocks.length);
      return (previous = all.blocks);
    },
  };
}

/** Turns a whole markdown answer into blocks. Each promoted block carries its markdown as its fallback. */
export function enhance(markdown: string, options?: EnhanceOptions): ContentBlock[] {
  const enhancer = createEnhancer(options);
  enhancer.write(markdown);
  return enhancer.blocks('whole');
}
