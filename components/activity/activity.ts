import { css, html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { property } from 'lit/decorators/property.js';
import { state } from 'lit/decorators/state.js';
import { tryNormalize } from '../../src/blocks/base/definition.js';
import { toolBlock, type ToolProps, type ToolState } from '../../src/blocks/definitions/tool.js';
import { componentOf, expandWireBlock } from '../../src/core/wire.js';
import { activityLineStyles } from '../base/activity-line.styles.js';
import { chevron, disclosureStyles, isOpenAfter } from '../base/disclosure.js';
import { NestedElement } from '../base/nested-element.js';
import { entryOf } from '../base/page-views.js';
import type { ActivityMember } from '../block-list/activities.js';
import { AppFinder } from '../mcp-app/app-finder.js';
import { toolTitleOf } from '../tool/tool-title.js';

/** With fewer calls than this, a reader would rather see each. */
const LEAST_CALLS = 3;
const RUNNING: ToolState[] = ['input-streaming', 'input-available', 'approval-responded'];
const NEEDS_ATTENTION: ToolState[] = ['approval-requested', 'output-error'];

function callOf({ block }: ActivityMember): ToolProps | undefined {
  const expanded = expandWireBlock(block);
  const isCall = expanded.type === 'component' && expanded.component === toolBlock.name;
  return isCall ? tryNormalize(toolBlock, expanded.props) : undefined;
}

/** One line that stands for a run of reasoning and tool calls, and folds their blocks, which follow it. @internal */
export class OutkitActivity extends NestedElement {
  static override styles = [
    NestedElement.styles,
    disclosureStyles,
    activityLineStyles,
    css`
      summary {
        max-width: 100%;
        -webkit-user-select: none;
        user-select: none;
      }
      span {
        overflow: hidden;
        text-overflow: ellipsis;
        white-space: nowrap;
      }
      .busy::before {
        flex: none;
      }
    `,
  ];

  @property({ attribute: false }) members: readonly ActivityMember[] = [];
  /** The answer is still arriving. */
  @property({ attribute: false }) streaming = false;
  /** Nothing follows the run, so it may still grow. */
  @property({ attribute: false }) last = false;

  @state() private isUnfolded = false;

  private readonly apps = new AppFinder(this);
  private calls: (ToolProps | undefined)[] = [];
  private folded: HTMLElement[] = [];

  protected override willUpdate(changed: PropertyValues): void {
    super.willUpdate(changed);
    this.calls = this.members.map(callOf);
    const foldable = this.members.filter((member, index) => !this.staysInSight(member, this.calls[index]));
    this.hidden = this.calls.filter(Boolean).length < LEAST_CALLS || foldable.length < 2;
    // A block that the reader is in does not go from under them.
    const elements = foldable.map(({ element }) => element).filter((element) => !element.matches(':focus-within'));
    this.fold(this.hidden || this.isUnfolded ? [] : elements);
  }

  protected override render(): TemplateResult | typeof nothing {
    if (this.hidden) return nothing;
    const now = this.describeNow();
    const count = this.calls.filter(Boolean).length;
    const words = now ?? this.say('stepsTaken', { count });
    return html`<details .open=${this.isUnfolded} @toggle=${this.onToggle}>
      <summary part="title" class=${now ? 'busy' : ''}><span dir="auto">${words}</span>${chevron}</summary>
    </details>`;
  }

  private onToggle(event: Event): void {
    this.isUnfolded = isOpenAfter(event);
  }

  private staysInSight({ block }: ActivityMember, call?: ToolProps): boolean {
    const { views, toolViews } = this.context;
    if (entryOf(views, componentOf(block) ?? '')) return true;
    if (!call) return false;
    if (this.apps.appOf(call, this.context)) return true;
    const isLeftOpen = !this.streaming && call.state === 'input-available';
    return isLeftOpen || NEEDS_ATTENTION.includes(call.state) || !!entryOf(toolViews, call.name);
  }

  /** What the agent is doing, or nothing once this run is over. */
  private describeNow(): string | undefined {
    if (!this.streaming) return undefined;
    const running = this.calls.findLast((call) => call && (RUNNING.includes(call.state) || call.preliminary));
    if (running) return toolTitleOf(running, this.context.strings);
    return this.last ? this.say('thinking') : undefined;
  }

  private fold(elements: HTMLElement[]): void {
    const staying = new Set(elements);
    for (const element of new Set([...this.folded, ...elements]))
      element.classList.toggle('folded', staying.has(element));
    this.folded = elements;
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'outkit-activity': OutkitActivity;
  }
}
