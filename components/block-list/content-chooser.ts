// Decides what shows in a block's place. `block-slot.ts` does the work in the DOM.
import { tryNormalize, type BlockDefinition } from '../../src/blocks/base/definition.js';
import { textBlock } from '../../src/blocks/definitions/text.js';
import { definitionOf } from '../../src/blocks/registry.js';
import { fallbackOf } from '../../src/blocks/to-markdown.js';
import type { ComponentBlock, ContentBlock } from '../../src/core/types.js';
import type { Ending } from '../../src/markdown/nodes.js';
import { canLoadElement } from '../base/load-element.js';

export type Content = ({ type: 'skeleton' } | ElementContent | { type: 'plain-text'; text: string }) & {
  /** The tag of the block's own element, where this content only stands in until that is defined. */
  awaits?: string;
};

export interface ElementContent {
  type: 'element';
  tag: string;
  props: object;
}

/** Chooses for the successive versions of one block, and remembers what the choice needs of the earlier ones. */
export class ContentChooser {
  /** An element that threw or failed to load. It is not chosen until this is cleared. */
  brokenTag?: string;
  private lastValid?: { tag: string; props?: object };

  choose(block: ContentBlock, ending: Ending, confidenceThreshold: number): Content {
    if (block.type === 'skeleton') return { type: 'skeleton' };
    if (Number(block.meta?.confidence ?? 1) < confidenceThreshold) return this.fallback(block);

    const definition = definitionOf(block.component);
    if (!definition || definition.tag === this.brokenTag) return this.substitute(block, ending);
    const props = this.validProps(definition, block, ending);
    if (!props) return this.substitute(block, ending);

    const { tag } = definition;
    if (customElements.get(tag)) return { type: 'element', tag, props };
    if (canLoadElement(tag)) return { type: 'skeleton', awaits: tag };
    // The tag is the page's own, and the page may never define it.
    return { ...this.substitute(block, ending), awaits: tag };
  }

  /** Half an item can make a block invalid for a moment. Until the block is whole, its last valid props then stand. */
  private validProps(definition: BlockDefinition<object>, block: ComponentBlock, ending: Ending): object | undefined {
    const { tag } = definition;
    const props = tryNormalize(definition, block.props);
    if (ending === 'whole') {
      this.lastValid = undefined;
      return props;
    }
    if (props || this.lastValid?.tag !== tag) this.lastValid = { tag, props };
    return this.lastValid.props;
  }

  /** What shows when the block's own element cannot. */
  private substitute(block: ComponentBlock, ending: Ending): Content {
    // The fallback comes last on the wire. Showing the raw props until then would show what later disappears.
    return ending === 'open' && !block.fallback ? { type: 'skeleton' } : this.fallback(block);
  }

  private fallback(block: ComponentBlock): Content {
    const markdown = fallbackOf(block);
    if (!markdown || this.brokenTag === textBlock.tag) return { type: 'plain-text', text: markdown };
    return { type: 'element', tag: textBlock.tag, props: { content: markdown, variant: 'prose' } };
  }
}
