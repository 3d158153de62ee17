import { css, html, nothing, type TemplateResult } from 'lit';
import { property } from 'lit/decorators/property.js';
import { stepsBlock, type Step, type StepsProps } from '../../src/blocks/definitions/steps.js';
import type { Ending } from '../../src/markdown/nodes.js';
import { headingRole } from '../base/heading-role.js';
import { renderSectionBlocks, sectionStyles } from '../block-list/section.js';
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
  static override uses = ['outkit-text'];
  static override styles = [
    ListElement.styles,
    markdownStyles,
    railStyles,
    sectionStyles,
    css`
      .mark {
        display: grid;
        place-items: center;
        background-color: color-mix(in srgb, var(--_accent) 14%, transparent);
        color: var(--_accent-ink);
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
        --_accent-ink: var(--_primary-ink);
      }
      .rail > .pending {
        --_accent: var(--_text-muted);
        --_accent-ink: var(--_muted);
      }
      .rail > .done {
        --_accent: var(--_success);
        --_accent-ink: var(--_success-ink);
      }
      .rail > .error {
        --_accent: var(--_error);
        --_accent-ink: var(--_error-ink);
      }
      .marker {
        color: var(--_primary-ink);
        font-weight: 620;
      }
      .untitled .prose {
        font-size: 1em;
      }
      .current > .mark {
        background-color: var(--_primary);
        color: var(--_on-primary);
      }
    `,
  ];

  /** Each is `{ title, content, status, marker, blocks }`, or a title. */
  @property({ type: Array }) items: readonly (Partial<Step> | string)[] = [];

  /** The first step's number. */
  @property({ type: Number }) start = 1;

  /** Makes each title a heading of this level. */
  @property({ type: Number }) level?: number;

  protected readonly definition = stepsBlock;

  protected renderBlock({ start, level }: StepsProps): TemplateResult {
    const steps = this.renderItems(
      (step, fill, index, ending) => this.renderStep(step, fill, start + index, ending),
      () => `${start} ${level}`,
    );
    return html`<div class="surface">
      <ol class="rail" role="list" dir="auto">
        ${steps}
      </ol>
    </div>`;
  }

  private renderStep(step: Step, fill: Fill, number: number, ending: Ending): TemplateResult {
    const { title, content, status, marker, blocks } = step;
    const level = this.normal?.level;
    const classes = [status, marker && 'section', !title && 'untitled'].filter(Boolean).join(' ');
    const spoken = status === 'done' || status === 'error' ? this.say(status) : '';
    return html`<li part="item" class=${classes} aria-current=${status === 'current' ? 'step' : nothing}>
      <span class="mark">${markOf(status, number)}<span class="unseen">${spoken}</span></span>
      <div>
        <div class="head" role=${headingRole(level)} aria-level=${level ?? nothing}>
          ${marker ? html`<span class="marker">${marker}</span>` : nothing}
          <div class="title" part="title" ${fill(title, 'label')}></div>
        </div>
        <div class="prose" ${fill(content)}></div>
        ${renderSectionBlocks(blocks, ending, this.context)}
      </div>
    </li>`;
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'outkit-steps': OutkitSteps;
  }
}
