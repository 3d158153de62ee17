import { hasTrait } from '../../blocks/registry.js';
import { fallbackOf, toMarkdown } from '../../blocks/to-markdown.js';
import type { CompactBlock, ComponentBlock } from '../../core/types.js';
import { createBlock } from '../../core/wire.js';
import type { EnhancePreferences } from './request.js';

/** Writes one answer's blocks in the compact form, within `maxComponents` and by the fallback policy. */
export class BlockWriter {
  /** How many more blocks may be other than text. */
  room: number;

  constructor(
    private readonly preferences: EnhancePreferences,
    private readonly send: (block: CompactBlock) => void,
  ) {
    this.room = preferences.maxComponents;
  }

  readonly write = (block: ComponentBlock): void => {
    const { component, version, props, meta } = block;
    const isText = hasTrait(component, 'isProse');
    if (!isText && this.room === 0) {
      this.write(createBlock('text', { content: block.fallback ?? toMarkdown([block]) }));
      return;
    }
    if (!isText) this.room--;
    const { fallbackPolicy } = this.preferences;
    const hasFallback = fallbackPolicy === 'always' || (fallbackPolicy === 'onFail' && !isText);
    const compact: CompactBlock = { c: component, v: version, p: props };
    if (meta) compact.m = meta;
    if (hasFallback) compact.f = fallbackOf(block);
    this.send(compact);
  };
}
