import { createModelJson } from './model-json.js';
import type { Segment } from './segment.js';
import { continues } from '../core/values.js';
import type { Rule } from './rules/rule.js';

/** `outkit`, `json outkit` or `json:outkit` after the backticks. */
const OUTKIT_FENCE = /^(json[ :])?outkit\b/i;

/** A fence tagged `outkit` holds block JSON. The rule remembers the open one, so it reads only what is new. */
export function createBlockFenceRule(maxDepth?: number): Rule {
  let fence: { index: number; read: string; json: Segment } | undefined;
  return (node, { index, ending }) => {
    if (node.type !== 'code' || !node.info || !OUTKIT_FENCE.test(node.info)) return undefined;
    if (fence?.index !== index || !continues(node.code, fence.read)) {
      // Blocks are built when they are read, where no error may be thrown, so JSON nested too deep shows as code.
      fence = { index, read: '', json: createModelJson({ maxDepth, whenTooDeep: 'show-source' }) };
    }
    fence.json.write(node.code.slice(fence.read.length));
    fence.read = node.code;
    return fence.json.blocks(node.open ? ending : 'whole');
  };
}
