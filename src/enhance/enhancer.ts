import type { ContentBlock, OutkitStreamOptions } from '../core/types.js';
import { createBlock } from '../core/wire.js';
import { createBlockParser } from '../markdown/block-parser.js';
import type { BlockNode, Ending } from '../markdown/nodes.js';
import { calloutRule } from './callout.js';
import { checklistRule, splitTaskRuns } from './checklist.js';
import { codeRule } from './code.js';
import type { Rule } from './rule.js';
import { tableRule } from './table.js';

/** Tried in order; each is named after the block it makes. */
const RULES = { table: tableRule, code: codeRule, checkbox: checklistRule, alert: calloutRule };

/** A paragraph this long that no rule wants is not offered to them again as it grows. */
const PLAIN_PARAGRAPH_LENGTH = 4096;

export interface EnhanceOptions extends Pick<OutkitStreamOptions, 'maxDepth'> {
  /** Set a rule to `false` to leave its markdown as text. */
  rules?: Partial<Record<keyof typeof RULES, boolean>>;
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

function sameMarkdown(a: ContentBlock | undefined, b: ContentBlock): boolean {
  if (a?.type !== 'component' || b.type !== 'component' || a.component !== b.component) return false;
  if (a.component === 'text') return a.props.content === b.props.content;
  // A row that was open may split differently once it is whole.
  const lastRow = ({ rows }: typeof a.props): string => String(Array.isArray(rows) && rows.at(-1));
  return a.fallback === b.fallback && lastRow(a.props) === lastRow(b.props);
}

/** Turns markdown into blocks as it arrives. What no rule promotes gathers in `text` blocks. */
export function createEnhancer(options: EnhanceOptions = {}): Enhancer {
  const isOn = (name: string): boolean => options.rules?.[name as keyof typeof RULES] !== false;
  const rules: Rule[] = Object.entries(RULES).flatMap(([name, rule]) => (isOn(name) ? [rule] : []));
  const parser = createBlockParser();
  const finished: Progress = { blocks: [], prose: '' };
  let finishedNodes = 0;
  let plainParagraphAt = -1;
  let previous: ContentBlock[] = [];

  function promote(node: BlockNode, index: number): ContentBlock[] | undefined {
    const isLongParagraph = node.type === 'paragraph' && node.open && node.text.length > PLAIN_PARAGRAPH_LENGTH;
    if (isLongParagraph && index === plainParagraphAt) return;
    for (const rule of rules) {
      const blocks = rule(node);
      if (blocks) return blocks;
    }
    if (isLongParagraph) plainParagraphAt = index;
  }

  function add(progress: Progress, whole: BlockNode, index: number): void {
    for (const node of isOn('checkbox') ? splitTaskRuns(whole) : [whole]) {
      const blocks = promote(node, index);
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
      if (sameMarkdown(previous[index], blocks[index]!)) blocks[index] = previous[index]!;
    }
  }

  return {
    write: parser.write,
    blocks(ending) {
      const nodes = parser.snapshot(ending);
      const known = finished.blocks.length;
      for (; finishedNodes < parser.finished(); finishedNodes++) add(finished, nodes[finishedNodes]!, finishedNodes);
      reuse(finished.blocks, known);

      const all = { blocks: finished.blocks.slice(), prose: finished.prose };
      for (let index = finishedNodes; index < nodes.length; index++) add(all, nodes[index]!, index);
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
