import { css, html, nothing, type TemplateResult } from 'lit';
import { property } from 'lit/decorators/property.js';
import { stepsBlock, type Step, type StepsProps } from '../../src/blocks/definitions/steps.js';
import { drawIcon, icon } from '../base/icons.js';
import { ListElement, type Fill } from '../prose/list-element.js';
import { markdownStyles } from '../prose/markdown.styles.js';
import { railStyles } from '../base/rail.styles.js';

const CROSS = drawIcon('M7 7l10 10M17 7L7 17');

function markOf(status: Step['status'], number: number): TemplateResult {
  if (status === 'done') return icon('check');
  return status === 'error' ? CROSS : html`<span>${number}</span>`;
}

/**
 * A procedure, whose steps may each have a status.
 *
 * @csspart item - Each step.
 * @csspart title - Each step's title.
 */
export class OutkitSteps extends ListElement<StepsProps> {
  static override styles = [
    ListElement.styles,
    markdownStyles,
    railStyles,
    css`
      .mark {
        display: grid;
        place-items: center;
        background-color: color-mix(in srgb, var(--_accent) 14%, transparent);
        color: color-mix(in srgb, var(--_accent) 62%, var(--_text));
        font-weight: 620;
        line-height: 1;
      }
      .mark > * {
        font-size: 0.8125em;
        stroke-width: 2.8;
      }
      .rail > li {
        --_size: 1.6em;
        --_accent: var(--_primary);
      }
      .rail > .pending {
        --_accent: var(--_text-muted);
      }
      .rail > .done {
        --_accent: var(--_success);
      }
      .rail > .error {
        --_accent: var(--_error);
      }
      .current > .mark {
        background-color: var(--_primary-ink);
        color: var(--_bg);
      }
    `,
  ];

  /** Each is `{ title, content, status }`, or a title. */
  @property({ type: Array }) items: readonly (Partial<Step> | string)[] = [];

  /** The first step's number. */
  @property({ type: Number }) start = 1;

  protected readonly definition = stepsBlock;

  protected renderBlock({ start }: StepsProps): TemplateResult {
    const steps = this.renderItems(
      (step, fill, index) => this.renderStep(step, fill, start + index),
      () => start,
    );
    return html`<div class="surface">
      <ol class="rail" role="list" dir="auto">
        ${steps}
      </ol>
    </div>`;
  }

  private renderStep({ title, content, status }: Step, fill: Fill, number: number): TemplateResult {
    const spoken = status === 'done' || status === 'error' ? this.say(status) : '';
    return html`<li part="item" class=${status ?? ''} aria-current=${status === 'current' ? 'step' : nothing}>
      <span class="mark">${markOf(status, number)}<span class="unseen">${spoken}</span></span>
      <div>
        <div class="title" part="title" ${fill(title, 'label')}></div>
        <div class="prose" ${fill(content)}></div>
      </div>
    </li>`;
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'outkit-steps': OutkitSteps;
  }
}
