import { OutkitError, providerError } from './errors.js';
import { createJsonReader } from './json-reader.js';
import type { BlockBuilder } from './pipeline.js';
import type { ContentBlock } from './types.js';
import { excerpt, isRecord } from './values.js';
import { componentOf, expandModelBlock } from './wire.js';

/** Half of one of these would name the wrong thing, or load the wrong URL. */
const WHOLE_ONLY = /^(c|v|component|version|type|variant|language|key|align|status|url|href|src|image)$/;

function hasContent(value: unknown): boolean {
  return typeof value === 'object' && value ? Object.values(value).some(hasContent) : value !== '';
}

/** Builds blocks from block JSON: an array, a `{ blocks, design }` envelope, or objects in a row. */
export function createJsonBlocks(onDesign?: (design: unknown) => void, maxDepth?: number): BlockBuilder {
  const finished: ContentBlock[] = [];
  const reader = createJsonReader(onValue, maxDepth);
  const { stack } = reader;
  let opening = '';
  let sawJson = false;
  let ended = false;

  const inEnvelope = (key: string): boolean => stack[0]?.key === key && !componentOf(stack[0].value);

  /** How many containers lie around a block, given the containers now open. */
  function blockDepth(): number {
    if (Array.isArray(stack[0]?.value)) return 1;
    return inEnvelope('blocks') && Array.isArray(stack[1]?.value) ? 2 : 0;
  }

  function onValue(value: unknown): void {
    if (stack.length > 2) return;
    if (stack.length === 1 && inEnvelope('design')) return onDesign?.(value);
    if (value === null || stack.length !== blockDepth()) return;
    if (!stack.length) {
      sawJson ||= typeof value === 'object';
      if (!isRecord(value)) return;
      if (!componentOf(value)) {
        if (value.error) throw providerError(value);
        if (Array.isArray(value.blocks) || value.design || value.type === 'meta') return;
      }
    }
    finished.push(expandModelBlock(value));
  }

  return {
    write(text) {
      if (opening.length < 80) opening = (opening + text).trimStart().slice(0, 80);
      reader.write(text);
    },

    isOpen: () => stack.length > 0,

    end() {
      ended = true;
      if (stack.length) return false;
      if (sawJson || !opening) return true;
      throw new OutkitError('parse', `Expected block JSON but got ${excerpt(opening)}. Use feedText for markdown.`);
    },

    blocks() {
      const open = reader.partial(blockDepth(), WHOLE_ONLY);
      const block = componentOf(open) && expandModelBlock(open);
      if (block && 'props' in block && (block.fallback || hasContent(block.props))) return finished.concat([block]);
      return finished.concat(block && !ended ? [{ type: 'skeleton', component: block.component }] : []);
    },
  };
}
