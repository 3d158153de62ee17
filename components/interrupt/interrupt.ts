import { html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { property } from 'lit/decorators/property.js';
import { state } from 'lit/decorators/state.js';
import { keyed } from 'lit/directives/keyed.js';
import { interruptBlock, type InterruptProps, type InterruptState } from '../../src/blocks/definitions/interrupt.js';
import type { Props } from '../../src/core/types.js';
import { BlockElement } from '../base/block-element.js';
import { sketches } from '../base/dom/sketches-directive.js';
import { drawIcon, icon } from '../base/icons.js';
import type { StringName } from '../base/strings.js';
import { formStyles } from '../form/form.styles.js';
import { markdown } from '../prose/directive.js';
import { markdownStyles } from '../prose/markdown.styles.js';
import { isBlank, valueSketch } from '../tool/value-sketch.js';
import { readAnswer, renderFields, syncControls } from './answer-form.js';
import { interruptStyles } from './interrupt.styles.js';
import { answerInWords, fieldsOfSchema, type SchemaField } from './schema-fields.js';

const RING = 'M12 3a9 9 0 1 0 0 18 9 9 0 0 0 0-18z';
const STRUCK = drawIcon(`${RING}M5.7 5.7l12.6 12.6`);

const STATUSES = {
  needsAnswer: drawIcon(`${RING}M9.4 9.6a2.7 2.7 0 1 1 4 2.3c-.9.5-1.4 1-1.4 1.9M12 16.8v.1`),
  toolNeedsApproval: icon('warning'),
  answered: icon('success'),
  toolApproved: icon('success'),
  toolDenied: STRUCK,
  notAnswered: STRUCK,
  expired: drawIcon(`${RING}M12 7.5V12l3 2`),
} satisfies Partial<Record<StringName, TemplateResult>>;
type Status = keyof typeof STATUSES;

/** A timer set for longer than this fires at once. */
const MAX_TIMER_MS = 2 ** 31 - 1;

/**
 * A question that an agent has stopped for, with the buttons or the form that answer it.
 *
 * @csspart frame - The box.
 * @csspart title - The line that says what is asked for, or how it ended.
 * @csspart message - The question.
 * @csspart item - Each field.
 * @csspart button - Each button.
 * @fires outkit-interaction - `approve`, `deny` or `submit`, with `{ id, answer }`. Cancelling it leaves the question open.
 */
export class OutkitInterrupt extends BlockElement<InterruptProps> {
  static override styles = [BlockElement.styles, markdownStyles, formStyles, interruptStyles];

  /** The interrupt's id. */
  @property() override id = '';

  /** `input` or `approval`. */
  @property() asks: InterruptProps['asks'] = 'input';

  /** `open`, `answered` or `cancelled`. */
  @property() state: InterruptState = 'open';

  /** What it is about, such as a tool's name. */
  @property() override title = '';

  /** The question, in markdown. */
  @property() message = '';

  /** Data that the question is about. */
  @property({ type: Object }) details?: unknown;

  /** The JSON Schema of the input. Without one, the input is text. */
  @property({ type: Object }) schema?: Props;

  /** The answer that was given. For an approval, a boolean. */
  @property({ type: Object }) answer?: unknown;

  /** An ISO date, after which it cannot be answered. */
  @property({ attribute: 'expires-at' }) expiresAt = '';

  /** What the reader has answered here, which shows until `state` says more. */
  @state() private given?: { answer: unknown };

  protected readonly definition = interruptBlock;
  private expiryTimer?: ReturnType<typeof setTimeout>;

  private get fields(): SchemaField[] {
    return this.normal?.asks === 'input' ? fieldsOfSchema(this.normal.schema, this.context.strings) : [];
  }

  private get timeLeft(): number {
    return Date.parse(this.normal?.expiresAt ?? '') - Date.now();
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.requestUpdate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    clearTimeout(this.expiryTimer);
  }

  protected override willUpdate(changed: PropertyValues): void {
    super.willUpdate(changed);
    if (['id', 'state', 'message'].some((name) => changed.has(name))) this.given = undefined;
  }

  protected override updated(): void {
    this.syncForm();
    clearTimeout(this.expiryTimer);
    const { timeLeft } = this;
    if (timeLeft > 0) this.expiryTimer = setTimeout(() => this.requestUpdate(), Math.min(timeLeft, MAX_TIMER_MS));
  }

  protected renderBlock(props: InterruptProps): TemplateResult {
    const { title, message, details, asks } = props;
    const { answer } = this.given ?? props;
    const status = this.statusOf(props, answer);
    const isOpen = status === 'needsAnswer' || status === 'toolNeedsApproval';
    const isPause = asks === 'input' && !this.fields.length;
    return html`<div
      class="frame ${status}"
      part="frame"
      role="group"
      aria-labelledby="status"
      aria-describedby="message"
    >
      <div class="head" part="title" tabindex="-1">
        ${STATUSES[status]}
        <span id="status">${this.say(isPause && isOpen ? 'stepLimit' : status)}</span>
        ${title ? html`<span class="title" dir="auto">${title}</span>` : nothing}
      </div>
      <div
        id="message"
        class="prose"
        part="message"
        ?hidden=${!message}
        ${markdown(message, this.environment, 'whole')}
      ></div>
      ${isBlank(details) ? nothing : this.renderDetails(details)}
      ${isOpen ? keyed(props.id, asks === 'approval' ? this.renderButtons() : this.renderForm()) : nothing}
      ${status === 'answered' ? this.renderAnswer(answer) : nothing}
    </div>`;
  }

  private statusOf({ state, asks }: InterruptProps, answer: unknown): Status {
    if (state === 'answered' || this.given) {
      if (asks === 'input') return 'answered';
      return answer === true ? 'toolApproved' : 'toolDenied';
    }
    if (this.timeLeft <= 0) return 'expired';
    if (state === 'cancelled') return 'notAnswered';
    return asks === 'approval' ? 'toolNeedsApproval' : 'needsAnswer';
  }

  private renderDetails(details: unknown): TemplateResult {
    const content = sketches([valueSketch(details)]);
    return html`<div
      class="details"
      dir="ltr"
      tabindex="0"
      role="group"
      aria-label=${this.say('chartData')}
      ${content}
    ></div>`;
  }

  private renderButtons(): TemplateResult {
    return html`<div class="buttons">
      <button class="button" part="button" @click=${() => this.reply('deny', false)}>${this.say('deny')}</button>
      <button class="button primary" part="button" @click=${() => this.reply('approve', true)}>
        ${this.say('approve')}
      </button>
    </div>`;
  }

  private renderForm(): TemplateResult {
    const { fields } = this;
    const [first] = fields;
    // The question is the label of a lone field for text, which then shares a line with its button.
    const isLine = fields.length === 1 && !this.schema;
    const shown = isLine && first ? [{ ...first, placeholder: first.label }] : fields;
    return html`<form class=${isLine ? 'line' : ''} autocomplete="off" @submit=${this.onSubmit} @input=${this.syncForm}>
      ${first ? html`<div class="fields">${renderFields(shown)}</div>` : nothing}
      <div class="buttons">
        <button class="button primary" part="button">${this.say(first ? 'submit' : 'continue')}</button>
      </div>
    </form>`;
  }

  private renderAnswer(answer: unknown): TemplateResult | typeof nothing {
    const rows = this.fields.flatMap((field) => {
      const words = answerInWords(field, answer, this.context.strings);
      return words
        ? html`<dt dir="auto">${field.label}</dt>
            <dd dir="auto">${words}</dd>`
        : [];
    });
    return rows.length ? html`<dl class="answer">${rows}</dl>` : nothing;
  }

  private syncForm(): void {
    const form = this.renderRoot.querySelector('form');
    if (form) syncControls(form, this.fields, this.context.strings);
  }

  private onSubmit(event: SubmitEvent): void {
    event.preventDefault();
    if (event.target instanceof HTMLFormElement) this.reply('submit', readAnswer(event.target, this.fields));
  }

  private reply(action: 'approve' | 'deny' | 'submit', answer: unknown): void {
    if (this.given || !this.interact(action, { id: this.id, answer })) return;
    this.given = { answer };
    // The controls are about to go, and the focus would be lost with them.
    this.renderRoot.querySelector<HTMLElement>('.head')?.focus();
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'outkit-interrupt': OutkitInterrupt;
  }
}
