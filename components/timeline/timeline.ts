import { css, html, nothing, type TemplateResult } from 'lit';
import { property } from 'lit/decorators/property.js';
import { timelineBlock, type TimelineItem, type TimelineProps } from '../../src/blocks/definitions/timeline.js';
import { headingRole } from '../base/heading-role.js';
import { renderSectionBlocks, sectionStyles } from '../block-list/section.js';
import { ListElement } from '../prose/list-element.js';
import { markdownStyles } from '../prose/markdown.styles.js';
import { railStyles } from '../base/rail.styles.js';

const MAX_BRIEF_DATE_LENGTH = 18;
const MAX_BRIEF_CONTENT_LENGTH = 80;

/** Where every event is this brief, its date stands beside it, as in a timetable. */
function isBrief({ date, title, content, blocks }: TimelineItem): boolean {
  const isOneLine = content.length <= MAX_BRIEF_CONTENT_LENGTH && !content.includes('\n');
  return !title && !blocks && date !== '' && date.length <= MAX_BRIEF_DATE_LENGTH && isOneLine;
}

/**
 * Dated events.
 *
 * @csspart item - Each event.
 * @csspart title - Each event's title.
 */
export class OutkitTimeline extends ListElement<TimelineProps> {
  static override uses = ['outkit-text'];
  static override styles = [
    ListElement.styles,
    markdownStyles,
    railStyles,
    sectionStyles,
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
      .brief {
        display: grid;
        grid-template-columns: var(--_size) fit-content(40%) minmax(0, 1fr);
        column-gap: 0.85em;
      }
      .brief > li {
        grid-column: 1 / -1;
        grid-template-columns: subgrid;
      }
      .brief > li:not(:last-child) {
        padding-bottom: 0.5em;
      }
      .brief > li > div {
        display: contents;
      }
      .brief .date {
        font-size: 0.9375em;
        line-height: inherit;
      }
    `,
  ];

  /** Each is `{ date, title, content, blocks }`. */
  @property({ type: Array }) items: readonly (Partial<TimelineItem> | string)[] = [];

  /** Makes each date, with its title, a heading of this level. */
  @property({ type: Number }) level?: number;

  protected readonly definition = timelineBlock;

  protected renderBlock({ items, level }: TimelineProps): TemplateResult {
    const events = this.renderItems(
      ({ date, title, content, blocks }, fill, _index, ending) =>
        html`<li part="item" class=${blocks ? 'section' : nothing}>
          <span class="mark"></span>
          <div>
            <div class="head" role=${headingRole(level)} aria-level=${level ?? nothing}>
              <div class="date" ${fill(date, 'label')}></div>
              <div class="title" part="title" ${fill(title, 'label')}></div>
            </div>
            <div class="prose" ${fill(content)}></div>
            ${renderSectionBlocks(blocks, ending, this.context)}
          </div>
        </li>`,
      () => level,
    );
    return html`<div class="surface">
      <ol class="rail ${items.every(isBrief) ? 'brief' : ''}" role="list" dir="auto">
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
