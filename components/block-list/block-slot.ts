import { readable } from '../../src/blocks/base/markdown-form.js';
import { textBlock } from '../../src/blocks/definitions/text.js';
import { outerCaptionOf } from '../../src/blocks/to-markdown.js';
import type { ContentBlock } from '../../src/core/types.js';
import { componentOf, expandWireBlock } from '../../src/core/wire.js';
import type { Ending } from '../../src/markdown/nodes.js';
import type { BlockContext } from '../base/context.js';
import { patch, sketch, type Mounted, type Sketch } from '../base/dom/patch.js';
import { canLoadElement, loadElementFor } from '../base/load-element.js';
import { BLOCK_PARTS, exportOwnParts } from '../base/parts.js';
import { skeletonSketch } from '../base/skeleton.js';
import { closingOf } from './closing.js';
import { ContentChooser, type Content, type ElementContent, type NamedView } from './content-chooser.js';
import { growText } from './growing-text.js';
import { settableOn } from './settable.js';

function captionSketch(block: ContentBlock): Sketch {
  const meta = block.type === 'component' ? outerCaptionOf(block) : undefined;
  if (!meta?.title && !meta?.description) return '';
  return sketch('div', { class: 'caption', part: 'caption', dir: 'auto' }, [
    sketch('div', undefined, [readable(meta.title)]),
    sketch('div', { class: 'description' }, [readable(meta.description)]),
  ]);
}

/** The place of one block. Whatever goes wrong with the block, its fallback shows here and the fault goes no further. */
export class BlockSlot {
  readonly element = document.createElement('div');
  /** The block's place in its answer. */
  index = 0;
  private readonly chooser = new ContentChooser();
  /** The caption, and then the content. */
  private mounted: Mounted[] = [];
  /** The block as it was given, in any wire form. */
  private source: unknown;
  private previousSource: unknown;
  private ending: Ending = 'whole';
  private context?: BlockContext;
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
    // What broke gets another try with a changed or finished block, but not in every frame while the block is arriving.
    if (ending !== 'open' && (source !== this.source || this.ending === 'open')) this.chooser.broken.clear();
    const hasGrown = ending === 'open' && this.ending === 'open' && context === this.context && this.growTo(source);
    this.source = source;
    this.ending = ending;
    this.context = context;
    if (!hasGrown) this.render();
  }

  /** Says how the block before this one ends, which sets the space between the two. */
  follow(previous: BlockSlot | undefined): void {
    if (previous?.source === this.previousSource) return;
    this.previousSource = previous?.source;
    const after = previous && closingOf(previous.source);
    if (after) this.element.dataset.after = after;
    else delete this.element.dataset.after;
  }

  /** Fades the block in. */
  enter(duration: number): void {
    if (matchMedia('(prefers-reduced-motion)').matches) return;
    this.element.animate({ opacity: [0, 1], translate: ['0 0.3em', '0'] }, { duration, easing: 'ease-out' });
  }

  /** Returns false if `source` needs a render. */
  private growTo(source: unknown): boolean {
    const content = this.mounted.at(-1);
    try {
      return content !== undefined && growText(content, this.source, source);
    } catch (error) {
      this.fail(textBlock.tag, error);
      return false;
    }
  }

  private render(): void {
    const { context } = this;
    if (!context) return;
    const block = expandWireBlock(this.source);
    const content = this.chooser.choose(block, this.ending, context);
    if (content.awaits) this.renderOnceDefined(content.awaits, context);
    const sketches = [captionSketch(block), this.contentSketch(content, block, context)];
    if (content.type === 'element') this.patchWithElement(content.tag, sketches, context);
    else patch(this.element, this.mounted, sketches);
  }

  private contentSketch(content: Content, block: ContentBlock, context: BlockContext): Sketch {
    switch (content.type) {
      case 'skeleton':
        return skeletonSketch(block.component, context.strings.loading);
      case 'plain-text':
        return content.text;
      case 'element':
        return this.elementSketch(content, context);
    }
  }

  private elementSketch({ tag, props, view: own }: ElementContent, context: BlockContext): Sketch {
    return {
      tag,
      attributes: { nested: '', follows: this.index ? '' : undefined, exportparts: BLOCK_PARTS },
      properties: {
        ...(own ? { ...own, props, onFail: (error: unknown) => this.fail(own, error) } : settableOn(tag, props)),
        outerContext: context,
        streaming: this.ending === 'open',
        interrupted: this.ending === 'cut',
      },
    };
  }

  /** An element can throw in its constructor, in a setter, or later when it renders. This catches all three. */
  private patchWithElement(tag: string, sketches: Sketch[], context: BlockContext): void {
    const before = this.element.lastChild;
    try {
      patch(this.element, this.mounted, sketches);
    } catch (error) {
      this.fail(tag, error);
      return;
    }
    const element = this.element.lastElementChild;
    // The browser does not pass on a constructor's error. It leaves an undefined element behind.
    if (!element || (element !== before && !element.matches(':defined'))) {
      this.fail(tag, new Error(`<${tag}> could not be created.`));
      return;
    }
    if (element !== before && !canLoadElement(tag)) exportOwnParts(element);
    if ('updateComplete' in element) {
      context.pending.track(Promise.resolve(element.updateComplete).catch((error) => this.fail(tag, error)));
    }
  }

  /** `culprit` is an element's tag, or one of the page's views. */
  private fail(culprit: string | NamedView, error: unknown): void {
    const isTag = typeof culprit === 'string';
    const key = isTag ? culprit : culprit.factory;
    if (this.chooser.broken.has(key)) return;
    const name = isTag ? `<${culprit}>` : `the view "${culprit.name}"`;
    console.warn(`outkit-elements: ${name} failed, so its fallback shows.`, error);
    this.chooser.broken.add(key);
    this.mounted = [];
    this.element.replaceChildren();
    this.render();
  }

  /** Renders again when `tag` has loaded or, if it is the page's own, when the page defines it. */
  private renderOnceDefined({ tag, props }: ElementContent, context: BlockContext): void {
    if (this.awaitedTag === tag) return;
    this.awaitedTag = tag;
    const isOurs = canLoadElement(tag);
    const defined: Promise<unknown> = isOurs ? loadElementFor(tag, props) : customElements.whenDefined(tag);
    const rendered = defined
      .finally(() => {
        this.awaitedTag = undefined;
      })
      .then(
        () => this.render(),
        (error) => this.fail(tag, error),
      );
    // A page may never define its tag, so `flush()` does not wait for that.
    if (isOurs) context.pending.track(rendered);
  }
}
