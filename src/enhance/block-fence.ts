import { continues, copyFrom } from '../core/values.js';
import { createModelJson } from './model-json.js';
import { isBlockFence } from './rules/list-parts.js';
import type { Rule } from './rules/rule.js';
import type { Segment } from './segment.js';

/** A fence tagged `outkit` holds block JSON. The rule remembers each fence, so it reads only what is new. */
export function createBlockFenceRule(maxDepth?: number): Rule {
  const fences = new Map<string, { read: string; json: Segment }>();
  return (node, { id, ending }) => {
    if (node.type !== 'code' || !isBlockFence(node)) return undefined;
    let fence = fences.get(id);
    if (!fence || !continues(node.code, fence.read)) {
      // Blocks are built when they are read, where no error may be thrown, so JSON nested too deep shows as code.
      fence = { read: '', json: createModelJson({ maxDepth, whenTooDeep: 'show-source' }) };
      fences.set(id, fence);
    }
    fence.json.write(copyFrom(node.code, fence.read.length));
    fence.read = node.code;
    return { blocks: fence.json.blocks(node.open ? ending : 'whole'), nodeCount: 1 };
  };
}
