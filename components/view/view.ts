import type { PropertyValues } from 'lit';
import { property } from 'lit/decorators/property.js';
import type { Props } from '../../src/core/types.js';
import { NestedElement } from '../base/nested-element.js';
import type { ViewFactory } from '../base/page-views.js';
import { MountedView } from './mounted-view.js';

/** Holds the place of one of the page's views, which lives for as long as this element is in the page. @internal */
export class OutkitView extends NestedElement {
  @property({ attribute: false }) name = '';
  @property({ attribute: false }) factory!: ViewFactory;
  @property({ attribute: false }) props: Props = {};
  @property({ attribute: false }) streaming = false;

  /** Called when the view fails. It is to take this element out of the page. */
  onFail?: (error: unknown) => void;

  private mounted?: MountedView;

  override connectedCallback(): void {
    super.connectedCallback();
    if (!this.mounted) this.requestUpdate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    // An element that is only being moved is connected again by then.
    queueMicrotask(() => {
      if (!this.isConnected) this.unmount();
    });
  }

  protected override updated(changed: PropertyValues): void {
    super.updated(changed);
    const { name, factory, props, streaming } = this;
    const input = { name, factory, props, streaming };
    if (!this.isConnected || this.mounted?.update(input)) return;
    this.unmount();
    this.mounted = new MountedView(this, input, (error) => this.onFail?.(error));
  }

  private unmount(): void {
    this.mounted?.destroy();
    this.mounted = undefined;
  }
}
