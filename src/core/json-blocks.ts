import { OutkitError, providerError } from './errors.js';
import { createJsonReader } from './json-reader.js';
import type { ContentBlock } from './types.js';
import { excerpt, EXCERPT_LENGTH, isRecord } from './values.js';
import { blockNameOf, componentOf, expandModelBlock } from './wire.js';

export interface JsonBlocks {
  /** Takes more of the JSON. It throws an `OutkitError` where that is invalid or nested too deep. */
  write(text: string): void;
  /** Whether the JSON so far ends inside a value. */
  isOpen(): boolean;
  /** No more comes. It throws an `OutkitError` if what came was no JSON at all. */
  end(): void;
  /** A new array, in which finished blocks keep their identity. */
  blocks(): ContentBlock[];
}

/** Half of one of these would name the wrong thing, or load the wrong URL. */
const WHOLE_ONLY = /^(c|v|component|version|type|variant|language|key|align|status|url|href|src|image)$/;

function hasContent(value: unknown): boolean {
  return typeof value === 'object' && value ? Object.values(value).some(hasContent) : value !== '';
}

/** Builds blocks from block JSON: an array, a `{ blocks, design }` envelope, or objects in a row. */
export function createJsonBlocks(onDesign?: (design: unknown) => void, maxDepth?: number): JsonBlocks {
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
    // No block lies deeper than in the list of an envelope.
    if (stack.length > 2) return;
    if (stack.length === 1 && inEnvelope('design')) return onDesign?.(value);
    if (value === null || stack.length !== blockDepth()) return;
    if (!stack.length) {
      sawJson ||= typeof value === 'object';
      if (!isRecord(value)) return;
      if (!componentOf(value)) {
        if (value.error) throw providerError(value);
        const isEnvelope = Array.isArray(value.blocks) || !!value.design || value.type === 'meta';
        if (isEnvelope) return;
      }
    }
    finished.push(expandModelBlock(value));
  }

  return {
    write(text) {
      if (opening.length < EXCERPT_LENGTH) opening = (opening + text).trimStart().slice(0, EXCERPT_LENGTH);
      reader.write(text);
    },

    isOpen: () => stack.length > 0,

    end() {
      ended = true;
      if (stack.length || sawJson || !opening) return;
      throw new OutkitError('parse', `Expected block JSON but got ${excerpt(opening)}. Use feedText for markdown.`);
    },

    blocks() {
      const open = reader.partial(blockDepth(), WHOLE_ONLY);
      if (!blockNameOf(open)) return finished.slice();
      const block = expandModelBlock(open);
      const hasSomethingToShow = block.type === 'component' && (!!block.fallback || hasContent(block.props));
      if (hasSomethingToShow) return finished.concat([block]);
      return finished.concat(ended ? [] : [{ type: 'skeleton', component: block.component }]);
    },
  };
}
