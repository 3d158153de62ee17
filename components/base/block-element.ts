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
  /** Why the normaliser refused the props, if it did. */
  private problem = '';
  private readonly markdownController = new MarkdownController(this, () => this.context);

  protected get ending(): Ending {
    if (this.streaming) return 'open';
    return this.interrupted ? 'cut' : 'whole';
  }

  protected get environment(): MarkdownEnvironment {
    return this.markdownController.environment;
  }

  /** In a list of `count` items only the last can be unfinished. */
  protected endingAt(index: number, count: number): Ending {
    return index === count - 1 ? this.ending : 'whole';
  }

  protected abstract renderBlock(props: Normal): unknown;

  /** Returns false if the page cancelled the event. In a renderer, the block's slot fills in `blockIndex`. */
  protected interact(action: string, data: Props): boolean {
    return emit(this, 'outkit-interaction', { component: this.definition.name, action, blockIndex: -1, data });
  }

  protected override willUpdate(changed: PropertyValues): void {
    super.willUpdate(changed);
    try {
      this.normal = this.definition.normalize(this.currentProps());
      this.problem = '';
    } catch (error) {
      this.normal = undefined;
      this.problem = `<${this.localName}>: ${error instanceof Error ? error.message : String(error)}`;
    }
  }

  /** The value of each of the element's reactive properties. */
  private currentProps(): Props {
    // TypeScript types `constructor` as a bare function, without the statics of its class.
    const { elementProperties } = this.constructor as typeof BlockElement;
    const props: Props = {};
    for (const name of elementProperties.keys()) props[String(name)] = Reflect.get(this, name);
    return props;
  }

  protected override render(): unknown {
    if (this.problem) return html`<div class="surface" role="alert">${this.problem}</div>`;
    return this.normal ? this.renderBlock(this.normal) : nothing;
  }
}
