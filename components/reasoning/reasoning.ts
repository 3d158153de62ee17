import { html, type PropertyValues, type TemplateResult } from 'lit';
import { property } from 'lit/decorators/property.js';
import { state } from 'lit/decorators/state.js';
import { live } from 'lit/directives/live.js';
import { reasoningBlock, type ReasoningProps } from '../../src/blocks/definitions/reasoning.js';
import { activityLineStyles } from '../base/activity-line.styles.js';
import { BlockElement } from '../base/block-element.js';
import { chevron, disclosureStyles, isOpenAfter } from '../base/disclosure.js';
import { holdsSelection } from '../base/dom/selection.js';
import { markdown } from '../prose/directive.js';
import { markdownStyles } from '../prose/markdown.styles.js';
import { reasoningStyles } from './reasoning.styles.js';

/**
 * A model's reasoning: open while it streams, then folded, with how long it took.
 *
 * @csspart title - The line that folds it.
 * @csspart prose - The text.
 * @fires outkit-interaction - `toggle`, with `{ open }`.
 */
export class OutkitReasoning extends BlockElement<ReasoningProps> {
  static override styles = [BlockElement.styles, markdownStyles, disclosureStyles, activityLineStyles, reasoningStyles];

  /** Markdown. */
  @property() content = '';

  /** Stays unfolded when it ends, as it does when it is all that an answer holds. */
  @property({ type: Boolean }) open = false;

  /** Set once the reader has opened it, folded it or selected text in it. From then on it does not fold by itself. */
  @state() private chosenOpen?: boolean;

  protected readonly definition = reasoningBlock;
  private startedAt?: number;
  private seconds?: number;

  protected override willUpdate(changed: PropertyValues): void {
    super.willUpdate(changed);
    if (this.streaming) this.startedAt ??= performance.now();
    else if (this.startedAt !== undefined) {
      this.seconds = Math.max(1, Math.round((performance.now() - this.startedAt) / 1000));
      this.startedAt = undefined;
      if (holdsSelection(this.renderRoot)) this.chosenOpen ??= true;
    }
  }

  private get isUnfolded(): boolean {
    return this.chosenOpen ?? (this.streaming || this.open);
  }

  private get label(): string {
    if (this.streaming) return this.say('thinking');
    return this.seconds ? this.say('thoughtFor', { seconds: this.seconds }) : this.say('reasoning');
  }

  protected renderBlock({ content }: ReasoningProps): TemplateResult {
    const { streaming } = this;
    return html`<details class="surface" .open=${live(this.isUnfolded)} @toggle=${this.onToggle}>
      <summary part="title" class=${streaming ? 'busy' : ''}><span>${this.label}</span>${chevron}</summary>
      <div class="prose" part="prose" ${markdown(content, this.environment, this.ending)}></div>
    </details>`;
  }

  private onToggle(event: Event): void {
    const open = isOpenAfter(event);
    // The event also fires when this element opens or folds itself, which is no choice of the reader's.
    if (open === this.isUnfolded) return;
    this.chosenOpen = open;
    this.interact('toggle', { open });
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'outkit-reasoning': OutkitReasoning;
  }
}
