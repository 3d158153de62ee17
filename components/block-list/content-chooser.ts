// Decides what shows in a block's place. `block-slot.ts` does the work in the DOM.
import { tryNormalize, type BlockDefinition } from '../../src/blocks/base/definition.js';
import { codeBlock } from '../../src/blocks/definitions/code.js';
import { textBlock } from '../../src/blocks/definitions/text.js';
import { toolBlock } from '../../src/blocks/definitions/tool.js';
import { definitionOf } from '../../src/blocks/registry.js';
import { fallbackOf } from '../../src/blocks/to-markdown.js';
import type { ComponentBlock, ContentBlock } from '../../src/core/types.js';
import { createBlock } from '../../src/core/wire.js';
import type { Ending } from '../../src/markdown/nodes.js';
import type { BlockContext } from '../base/context.js';
import { canLoadElement } from '../base/load-element.js';
import { entryOf, fenceTarget, MCP_CALL_TAG, VIEW_TAG, type Views } from '../base/page-views.js';

export type Content = ({ type: 'skeleton' } | ElementContent | { type: 'plain-text'; text: string }) & {
  /** The block's own element, where this content only stands in until that is defined. */
  awaits?: ElementContent;
};

export interface ElementContent {
  type: 'element';
  tag: string;
  props: object;
  /** The page's view, where the element only holds its place. */
  view?: NamedView;
}

export interface NamedView {
  name: string;
  factory: Views[string];
}

/** What a code block becomes where the page has named a block or a view for its language. */
function fenceBlockOf({ component, props }: ComponentBlock, { fences }: BlockContext): ComponentBlock | undefined {
  const fence = fences && component === codeBlock.name ? tryNormalize(codeBlock, props) : undefined;
  if (!fence) return undefined;
  const { code, language } = fence;
  const target = fenceTarget(fences, language);
  return target ? createBlock(target, { code, language }) : undefined;
}

/** Chooses for the successive versions of one block, and remembers what the choice needs of the earlier ones. */
export class ContentChooser {
  /** The tags of elements, and the factories of views, that threw or failed to load. They are not chosen. */
  readonly broken = new Set<unknown>();
  private readonly lastValidProps = new Map<BlockDefinition<object>, object>();

  choose(block: ContentBlock, ending: Ending, context: BlockContext): Content {
    if (block.type === 'skeleton') return { type: 'skeleton' };
    if (Number(block.meta?.confidence ?? 1) < context.confidenceThreshold) return this.fallback(block);

    const fence = fenceBlockOf(block, context);
    const asFence = fence && this.ownElement(fence, ending, context);
    const element = asFence ?? this.ownElement(block, ending, context);
    if (!element) return this.substitute(block, ending);

    const { tag } = element;
    if (customElements.get(tag)) return element;
    if (canLoadElement(tag)) return { ...this.whileLoading(block, element), awaits: element };
    // The tag is the page's own, and the page may never define it.
    return { ...this.substitute(block, ending), awaits: element };
  }

  /** Text never waits for a download. */
  private whileLoading({ component }: ComponentBlock, { tag, props }: ElementContent): Content {
    const definition = definitionOf(component);
    const showsText = definition?.readsAsText && definition.tag === tag && customElements.get(textBlock.tag);
    return showsText ? this.fallback(createBlock(component, { ...props })) : { type: 'skeleton' };
  }

  /** The page's view of the block, or else its element. Both get the same props. */
  private ownElement(block: ComponentBlock, ending: Ending, { views, mcp }: BlockContext): ElementContent | undefined {
    const { broken } = this;
    const name = block.component;
    const definition = definitionOf(name);
    const props = definition ? this.validProps(definition, block, ending) : block.props;
    if (!props) return undefined;
    const factory = entryOf(views, name);
    if (factory && !broken.has(factory) && !broken.has(VIEW_TAG))
      return { type: 'element', tag: VIEW_TAG, props, view: { name, factory } };
    if (mcp && name === toolBlock.name && !broken.has(MCP_CALL_TAG))
      return { type: 'element', tag: MCP_CALL_TAG, props: { call: props } };
    return definition && !broken.has(definition.tag) ? { type: 'element', tag: definition.tag, props } : undefined;
  }

  /** Half an item can make a block invalid for a moment. Until the block is whole, its last valid props then stand. */
  private validProps(definition: BlockDefinition<object>, block: ComponentBlock, ending: Ending): object | undefined {
    const props = tryNormalize(definition, block.props);
    if (ending === 'whole') this.lastValidProps.clear();
    else if (props) this.lastValidProps.set(definition, props);
    return props ?? this.lastValidProps.get(definition);
  }

  /** What shows when the block's own element cannot. */
  private substitute(block: ComponentBlock, ending: Ending): Content {
    // The fallback comes last on the wire. Showing the raw props until then would show what later disappears.
    return ending === 'open' && !block.fallback ? { type: 'skeleton' } : this.fallback(block);
  }

  private fallback(block: ComponentBlock): Content {
    const markdown = fallbackOf(block);
    if (!markdown || this.broken.has(textBlock.tag)) return { type: 'plain-text', text: markdown };
    return { type: 'element', tag: textBlock.tag, props: { content: markdown, variant: 'prose' } };
  }
}
