import type { ComponentBlock, WireBlock } from '../core/types.js';
import { expandWireBlock } from '../core/wire.js';
import { captionAt, withoutRepeats, type Caption } from './base/caption.js';
import { tryNormalize } from './base/definition.js';
import { bold, readable } from './base/markdown-form.js';
import { definitionOf, hasTrait } from './registry.js';

/** The block in its own markdown form, or `undefined` where it is unknown or invalid. */
function ownForm({ component, props }: ComponentBlock): string | undefined {
  const definition = definitionOf(component);
  const normal = definition && tryNormalize(definition, props);
  return normal && definition.toMarkdown(normal, toMarkdown);
}

/** What to show in place of a block: its fallback, or its own markdown form, or else its props in readable form. */
export function fallbackOf(block: ComponentBlock): string {
  return block.fallback || ownForm(block) || readable(block.props);
}

/** What stands above a block: the title and description of its `meta`, unless the block shows them itself. */
export function outerCaptionOf({ component, props, meta }: ComponentBlock): Caption {
  return hasTrait(component, 'showsCaption') ? withoutRepeats(meta ?? {}, captionAt(props)) : (meta ?? {});
}

/** Blocks as one markdown document, for copying and for sending history back to a model. */
export function toMarkdown(blocks: readonly WireBlock[]): string {
  const parts = blocks.map(expandWireBlock).flatMap((block) => {
    if (block.type === 'skeleton') return [];
    const { title, description } = outerCaptionOf(block);
    return [bold(readable(title)), readable(description), ownForm(block) ?? fallbackOf(block)];
  });
  return parts.filter(Boolean).join('\n\n');
}
