import { html, nothing, type TemplateResult } from 'lit';
import { property } from 'lit/decorators/property.js';
import { state } from 'lit/decorators/state.js';
import { toolBlock, type ToolProps, type ToolState } from '../../src/blocks/definitions/tool.js';
import { isBlockName } from '../../src/blocks/registry.js';
import { BlockElement } from '../base/block-element.js';
import { blockList } from '../block-list/block-list.js';
import { blockListStyles } from '../block-list/block-list.styles.js';
import { chevron, disclosureStyles } from '../base/disclosure.js';
import { sketches } from '../base/dom/sketches-directive.js';
import { drawIcon, icon } from '../base/icons.js';
import { entryOf } from '../base/page-views.js';
import type { StringName } from '../base/strings.js';
import { toolStyles } from './tool.styles.js';
import { givenTitleOf, toolTitleOf } from './tool-title.js';
import { isBlank, previewOf, valueSketch } from './value-sketch.js';

const SPINNER = drawIcon('M12 3a9 9 0 1 0 9 9', 'spinner');
const STRUCK = drawIcon('M12 3a9 9 0 1 0 0 18 9 9 0 0 0 0-18zM5.7 5.7l12.6 12.6');
const WAITING = drawIcon('M12 3a9 9 0 1 0 0 18 9 9 0 0 0 0-18zM12 7.5V12l3 2');

const STATUSES = {
  toolPreparing: SPINNER,
  toolRunning: SPINNER,
  toolCalled: WAITING,
  toolNeedsApproval: icon('warning'),
  toolApproved: WAITING,
  toolDone: icon('success'),
  toolFailed: icon('error'),
  toolDenied: STRUCK,
  toolCancelled: STRUCK,
} satisfies Partial<Record<StringName, TemplateResult>>;
type Status = keyof typeof STATUSES;

const STATUS_OF: Record<ToolState, Status> = {
  'input-streaming': 'toolPreparing',
  'input-available': 'toolRunning',
  'approval-requested': 'toolNeedsApproval',
  'approval-responded': 'toolApproved',
  'output-available': 'toolDone',
  'output-error': 'toolFailed',
  'output-denied': 'toolDenied',
  cancelled: 'toolCancelled',
};

/**
 * A tool call: its state, input and output, and the buttons that approve or deny it.
 *
 * @csspart frame - The box.
 * @csspart title - The line that folds it.
 * @csspart button - Each of the buttons that approve and deny it.
 * @fires outkit-interaction - `approve` or `deny`, once, with `{ id, name, input, approvalId, approved }`. Cancelling it leaves the request open.
 */
export class OutkitTool extends BlockElement<ToolProps> {
  static override uses = ['outkit-text'];
  static override styles = [BlockElement.styles, blockListStyles, disclosureStyles, toolStyles];

  /** The call's id. */
  @property() override id = '';

  /** The tool's name. */
  @property() name = '';

  /** Shown in place of the name, which is otherwise put into words. */
  @property() override title = '';

  /** How far the call has come. */
  @property() state: ToolState = 'input-available';

  /** Its arguments so far. */
  @property({ type: Object }) input?: unknown;

  /** Its result. */
  @property({ type: Object }) output?: unknown;

  /** A later output will replace this one. */
  @property({ type: Boolean }) preliminary = false;

  /** Why it failed. */
  @property() error = '';

  /** The model's provider ran it. */
  @property({ type: Boolean, attribute: 'provider-executed' }) providerExecuted = false;

  /** The id of its request for approval. */
  @property({ attribute: 'approval-id' }) approvalId = '';

  /** Why the server asks for approval. */
  @property({ attribute: 'request-reason' }) requestReason = '';

  /** The answer to that request. */
  @property({ attribute: false }) approved?: boolean;

  /** The reader's answer, and the request that it answers. */
  @state() private decision?: { request: string; approved: boolean };

  protected readonly definition = toolBlock;

  /** Tells one request for approval from the next, so that a decision holds only for its own. */
  private get request(): string {
    return `${this.id} ${this.approvalId}`;
  }

  private statusOf({ state, preliminary, approved }: ToolProps): Status {
    const decision = this.decision?.request === this.request ? this.decision.approved : undefined;
    if (state === 'approval-requested' && decision !== undefined) return decision ? 'toolApproved' : 'toolDenied';
    if (state === 'approval-responded' && approved === false) return 'toolDenied';
    // Once the answer is over, nothing is known to be running.
    if (state === 'input-available' && !this.streaming) return 'toolCalled';
    return state === 'output-available' && preliminary && this.streaming ? 'toolRunning' : STATUS_OF[state];
  }

  protected renderBlock(call: ToolProps): TemplateResult {
    const status = this.statusOf(call);
    const asks = status === 'toolNeedsApproval';
    return html`<div class="frame ${status}" part="frame">
        <details .open=${asks}>
          <summary part="title">
            ${STATUSES[status]} ${this.renderName(call)}
            <span class="preview" dir="auto">${previewOf(call.input)}</span>
            <span class="status">${this.say(status)}</span>
            ${chevron}
          </summary>
          ${this.renderValue('toolInput', call.input ?? {})}
          ${isBlank(call.output) ? nothing : this.renderValue('toolOutput', call.output)}
        </details>
        ${call.requestReason ? html`<p class="reason" dir="auto">${call.requestReason}</p>` : nothing}
        ${call.error ? html`<p class="error" dir="auto">${call.error}</p>` : nothing}
        ${asks ? this.renderQuestion(call) : nothing}
      </div>
      ${call.state === 'output-available' ? this.renderResult(call) : nothing}`;
  }

  /** Words made from a name may leave something out, so an unfolded call also shows the name as it is. */
  private renderName(call: ToolProps): TemplateResult {
    const { strings } = this.context;
    const title = toolTitleOf(call, strings);
    const isReworded = !!call.name && title !== call.name && !givenTitleOf(call, strings);
    return html`<span class="name" dir="auto">${title}</span>
      ${isReworded ? html`<span class="exact-name" dir="auto" translate="no">${call.name}</span>` : nothing}`;
  }

  private renderValue(label: StringName, value: unknown): TemplateResult {
    const content = sketches([isBlank(value) ? '—' : valueSketch(value)]);
    return html`<div class="value">
      <span>${this.say(label)}</span>
      <div dir="ltr" tabindex="0" role="group" aria-label=${this.say(label)} ${content}></div>
    </div>`;
  }

  private renderQuestion(call: ToolProps): TemplateResult {
    return html`<div class="question">
      <button class="button" part="button" @click=${() => this.decide(call, 'deny')}>${this.say('deny')}</button>
      <button class="button primary" part="button" @click=${() => this.decide(call, 'approve')}>
        ${this.say('approve')}
      </button>
    </div>`;
  }

  /** The output as the block, view or element that the page has named for this tool. */
  private renderResult(call: ToolProps): TemplateResult | typeof nothing {
    const { context } = this;
    const { name, input, output, preliminary } = call;
    const target = entryOf(context.toolViews, name);
    if (typeof target === 'string' && !isBlockName(target) && !entryOf(context.views, target) && target.includes('-')) {
      return html`<div
        class="result"
        ${sketches([{ tag: target, properties: { input, output, preliminary } }])}
      ></div>`;
    }
    const blocks = typeof target === 'string' ? { component: target, props: output } : target?.(call);
    return blocks ? html`<div class="result blocks" ${blockList([blocks].flat(), 'whole', context)}></div>` : nothing;
  }

  private decide({ id, name, input, approvalId }: ToolProps, action: 'approve' | 'deny'): void {
    if (this.decision?.request === this.request) return;
    const approved = action === 'approve';
    if (!this.interact(action, { id, name, input, approvalId, approved })) return;
    this.decision = { request: this.request, approved };
    // The buttons are about to go, and the focus would be lost with them.
    this.renderRoot.querySelector('summary')?.focus();
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'outkit-tool': OutkitTool;
  }
}
