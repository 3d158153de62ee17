import { html, nothing, type PropertyValues } from 'lit';
import { property } from 'lit/decorators/property.js';
import type { BlockDefinition } from '../../src/blocks/base/definition.js';
import type { Props } from '../../src/core/types.js';
import type { Ending } from '../../src/markdown/nodes.js';
import { emit } from './events.js';
import { MarkdownController, type MarkdownEnvironment } from './markdown-controller.js';
import { NestedElement } from './nested-element.js';

/**
 * An element that shows one block. Its properties pass through the block's normaliser, so it takes
 * the same loose input alone as it does inside a renderer.
 *
 * @fires outkit-interaction - The reader did something.
 */
export abstract class BlockElement<Normal extends object> extends NestedElement {
  /** More of the block is to come, so marks that have not closed yet stay hidden. */
  @property({ type: Boolean }) streaming = false;

  /** The block was cut off: nothing more comes, and marks that never closed stay hidden. */
  @property({ type: Boolean }) interrupted = false;

  protected abstract readonly definition: BlockDefinition<Normal>;
  /** The normalised props, while there is something to show. */
  protected normal?: Normal;
  private problem = '';
  private readonly markdownController = new MarkdownController(this, () => this.context);

  protected get ending(): Ending {
    return this.streaming ? 'open' : this.interrupted ? 'cut' : 'whole';
  }

  protected get environment(): MarkdownEnvironment {
    return this.markdownController.environment;
  }

  /** In a list of `count` parts only the last can be unfinished. */
  protected endingAt(index: number, count: number): Ending {
    return index === count - 1 ? this.ending : 'whole';
  }

  protected abstract renderBlock(props: Normal): unknown;

  /** Returns false if the page cancelled the event. */
  protected interact(action: string, data: Props): boolean {
    return emit(this, 'outkit-interaction', { component: this.definition.name, action, blockIndex: -1, data });
  }

  protected override willUpdate(changed: PropertyValues): void {
    super.willUpdate(changed);
    const props: Props = {};
    for (const name of (this.constructor as typeof NestedElement).elementProperties.keys())
      props[name as string] = this[name as keyof this];
    try {
      this.normal = this.definition.normalize(props);
      this.problem = '';
    } catch (error) {
      this.normal = undefined;
      this.problem = `<${this.localName}>: ${(error as Error).message}`;
    }
  }

  protected override render(): unknown {
    if (this.problem) return html`<div class="surface" role="alert">${this.problem}</div>`;
    return this.normal ? this.renderBlock(this.normal) : nothing;
  }
}
