import { OutkitElement } from './outkit-element.js';

/** An element that may stand inside another, whose `flush()` then waits for it. */
export class NestedElement extends OutkitElement {
  override connectedCallback(): void {
    super.connectedCallback();
    this.outerContext?.pending.track(this.updateComplete);
  }

  override requestUpdate(...change: Parameters<OutkitElement['requestUpdate']>): void {
    const wasPending = this.isUpdatePending;
    super.requestUpdate(...change);
    if (!wasPending && this.hasUpdated) this.outerContext?.pending.track(this.updateComplete);
  }
}
