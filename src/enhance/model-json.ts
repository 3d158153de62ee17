import { JsonRepairer } from '../blocks/json-repairs/repairer.js';
import { faultOf } from '../core/errors.js';
import { createJsonBlocks } from '../core/json-blocks.js';
import type { ContentBlock } from '../core/types.js';
import { createBlock } from '../core/wire.js';
import type { Segment } from './segment.js';

interface ModelJsonOptions {
  onDesign?: (design: unknown) => void;
  maxDepth?: number;
  /** What JSON that is nested too deep does: by default it throws an `OutkitError`. */
  whenTooDeep?: 'throw' | 'show-source';
}

/** JSON shown as it is. */
export function createJsonCode(): Segment {
  let code = '';
  let blocks: ContentBlock[] = [];
  return {
    write(text) {
      if (!text) return;
      code += text;
      blocks = [createBlock('code', { code, language: 'json' })];
    },
    blocks: () => blocks,
  };
}

/** Block JSON within a model's text. If it turns out invalid, the blocks so far stay and its source follows them. */
export function createModelJson({ onDesign, maxDepth, whenTooDeep = 'throw' }: ModelJsonOptions): Segment {
  const json = createJsonBlocks(onDesign, maxDepth);
  const repairer = new JsonRepairer();
  const source = createJsonCode();
  let isInvalid = false;
  return {
    write(text) {
      source.write(text);
      if (isInvalid) return;
      const fault = faultOf(() => json.write(repairer.write(text)));
      if (fault?.kind === 'limit' && whenTooDeep === 'throw') throw fault;
      isInvalid = !!fault;
    },
    blocks(ending) {
      if (ending === 'open' && !isInvalid) return json.blocks();
      const blocks = json.blocks().filter(({ type }) => type !== 'skeleton');
      const showsSource = isInvalid || (ending === 'whole' && !blocks.length);
      return showsSource ? blocks.concat(source.blocks(ending)) : blocks;
    },
  };
}
