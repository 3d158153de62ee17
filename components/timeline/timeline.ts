import { css, html, type TemplateResult } from 'lit';
import { property } from 'lit/decorators/property.js';
import { timelineBlock, type TimelineItem, type TimelineProps } from '../../src/blocks/definitions/timeline.js';
import { ListElement } from '../prose/list-element.js';
import { markdownStyles } from '../prose/markdown.styles.js';
import { railStyles } from '../base/rail.styles.js';

/**
 * Dated events.
 *
 * @csspart item - Each event.
 * @csspart title - Each event's title.
 */
export class OutkitTimeline extends ListElement<TimelineProps> {
  static override styles = [
    ListElement.styles,
    markdownStyles,
    railStyles,
    css`
      .rail {
        --_size: 0.75em;
      }
      .mark {
        border: 2px solid var(--_primary);
      }
      .date {
        color: var(--_primary-ink);
        font-size: 0.8125em;
        font-weight: 620;
        line-height: 1.97;
      }
    `,
  ];

  /** Each is `{ date, title, content }`. */
  @property({ type: Array }) items: readonly (Partial<TimelineItem> | string)[] = [];

  protected readonly definition = timelineBlock;

  protected renderBlock(): TemplateResult {
    const events = this.renderItems(
      ({ date, title, content }, fill) =>
        html`<li part="item">
          <span class="mark"></span>
          <div>
            <div class="date" ${fill(date, 'label')}></div>
            <div class="title" part="title" ${fill(title, 'label')}></div>
            <div class="prose" ${fill(content)}></div>
          </div>
        </li>`,
    );
    return html`<div class="surface">
      <ol class="rail" role="list" dir="auto">
        ${events}
      </ol>
    </div>`;
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'outkit-timeline': OutkitTimeline;
  }
}
