import { tryNormalize } from '../../src/blocks/base/definition.js';
import { definitionOf } from '../../src/blocks/registry.js';
import { readable } from '../../src/blocks/base/markdown-form.js';
import { fallbackOf } from '../../src/blocks/to-markdown.js';
import type { ComponentBlock, ContentBlock } from '../../src/core/types.js';
import { componentOf, expandWireBlock } from '../../src/core/wire.js';
import type { Ending } from '../../src/markdown/nodes.js';
import { canLoadElement, loadElement } from '../base/load-element.js';
import type { BlockContext } from '../base/context.js';
import { patch, view, type Mounted, type View } from '../base/dom/patch.js';
import { settableOn } from './settable.js';
import { skeletonView } from '../base/skeleton.js';

/** Lets a page style the insides of blocks from outside the renderer. */
const EXPORTED_PARTS =
  'frame,prose,link,button,title,message,item,code,table,header,filter,image,placeholder,legend,tooltip';

function captionView({ meta }: ComponentBlock): View {
  if (!meta?.title && !meta?.description) return '';
  return view('div', { class: 'caption', part: 'caption', dir: 'auto' }, [
    view('div', undefined, [readable(meta.title)]),
    view('div', { class: 'description' }, [readable(meta.description)]),
  ]);
}

/** The place of one block. Whatever goes wrong with the block, its fallback shows here and the fault goes no further. */
export class BlockSlot {
  readonly element = document.createElement('div');
  /** The block's place in its answer. */
  index = 0;
  private mounted: Mounted[] = [];
  private source: unknown;
  private ending: Ending = 'whole';
  private context!: BlockContext;
  /** A tag that threw or failed to load. It gets another try once the block is no longer arriving and has changed. */
  private brokenTag?: string;
  private lastValid?: { tag: string; props?: object };
  private awaitedTag?: string;

  constructor() {
    this.element.className = 'block';
    this.element.part.add('block');
    this.element.addEventListener('outkit-interaction', ({ detail }) => {
      if (!detail) return;
      detail.blockIndex = this.index;
      detail.component ??= componentOf(this.source) ?? '';
    });
  }

  show(source: unknown, ending: Ending, context: BlockContext): void {
    if (source === this.source && ending === this.ending && context === this.context) return;
    if (source !== this.source && ending !== 'open') this.brokenTag = undefined;
    this.source = source;
    this.ending = ending;
    this.context = context;
    this.render();
  }

  enter(duration: number): void {
    if (matchMedia('(prefers-reduced-motion)').matches) return;
    this.element.animate({ opacity: [0, 1], translate: ['0 0.3em', '0'] }, { duration, easing: 'ease-out' });
  }

  private render(): void {
    const block = expandWireBlock(this.source);
    const caption = block.type === 'component' ? captionView(block) : '';
    const content = this.contentView(block);
    const tag = typeof content === 'string' ? '' : content.tag;
    const before = this.mounted[1];
    try {
      patch(this.element, this.mounted, [caption, content]);
    } catch (error) {
      return this.fail(tag, error);
    }
    const element = this.mounted[1]!.node as Element & { updateComplete?: Promise<unknown> };
    // A constructor that throws leaves an undefined element behind.
    if (tag && this.mounted[1] !== before && !element.matches(':defined'))
      return this.fail(tag, new Error(`<${tag}> could not be created.`));
    if (element.updateComplete)
      this.context.pending.track(element.updateComplete.catch((error) => this.fail(tag, error)));
  }

  private fail(tag: string, error: unknown): void {
    if (this.brokenTag === tag) return;
    console.warn(`outkit-elements: <${tag}> failed, so its fallback shows.`, error);
    this.brokenTag = tag;
    this.mounted = [];
    this.element.replaceChildren();
    this.render();
  }

  private contentView(block: ContentBlock): View {
    const skeleton = (): View => skeletonView(block.component, this.context.strings.loading);
    if (block.type === 'skeleton') return skeleton();
    const definition = definitionOf(block.component);
    const isUnsure = Number(block.meta?.confidence ?? 1) < this.context.confidenceThreshold;
    if (definition && !isUnsure && definition.tag !== this.brokenTag) {
      // Half an item can make a block invalid for a moment, and what it showed must not vanish.
      const earlier =
        this.ending !== 'whole' && this.lastValid?.tag === definition.tag ? this.lastValid.props : undefined;
      const props = tryNormalize(definition, block.props) ?? earlier;
      this.lastValid = this.ending === 'whole' ? undefined : { tag: definition.tag, props };
      if (props && customElements.get(definition.tag)) return this.elementView(definition.tag, props);
      if (props) this.renderAfter(definition.tag);
      if (props && canLoadElement(definition.tag)) return skeleton();
    }
    // The fallback comes last on the wire. Showing the raw props until then would show what later disappears.
    if (this.ending === 'open' && !block.fallback && !isUnsure) return skeleton();
    const content = fallbackOf(block);
    return this.brokenTag === 'outkit-text'
      ? content
      : content && this.elementView('outkit-text', { content, variant: 'prose' });
  }

  private elementView(tag: string, props: object): View {
    const { ending, context } = this;
    return {
      tag,
      attributes: { nested: '', follows: this.index ? '' : undefined, exportparts: EXPORTED_PARTS },
      properties: {
        ...settableOn(tag, props),
        outerContext: context,
        streaming: ending === 'open',
        interrupted: ending === 'cut',
      },
    };
  }

  /** Renders again when `tag` has loaded or, with no way to load it, when the page defines it. */
  private renderAfter(tag: string): void {
    if (this.awaitedTag === tag) return;
    this.awaitedTag = tag;
    const arrival = (canLoadElement(tag) ? loadElement(tag) : customElements.whenDefined(tag))
      .finally(() => (this.awaitedTag = undefined))
      .then(
        () => this.render(),
        (error) => this.fail(tag, error),
      );
    if (canLoadElement(tag)) this.context.pending.track(arrival);
  }
}
