import { html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { property } from 'lit/decorators/property.js';
import { state } from 'lit/decorators/state.js';
import { guard } from 'lit/directives/guard.js';
import { keyed } from 'lit/directives/keyed.js';
import { formBlock, type FormField, type FormProps } from '../../src/blocks/definitions/form.js';
import { isEqual } from '../../src/core/values.js';
import { flatText } from '../../src/data/flat-text.js';
import { BlockElement } from '../base/block-element.js';
import { formatNumber } from '../base/locale.js';
import { icon } from '../base/icons.js';
import { renderField, valueOf } from './fields.js';
import { formStyles } from './form.styles.js';
import { filledWith, sentValueOf } from './sent-values.js';

/** A control's name becomes a property of its form. So controls are named by their place, never by a model. */
const idAt = (index: number): string => `field-${index}`;

/** Whether `field` is `before` with more of it arrived, and not another question. */
function continues(before: FormField, field?: FormField): boolean {
  if (!field || !flatText(field.value).startsWith(flatText(before.value))) return false;
  const keepsName = field.name.startsWith(before.name);
  const keepsLabel = field.label.startsWith(before.label);
  // While only one of the name and the label has arrived, the normaliser uses it for both, so the other may change.
  return before.name === before.label ? keepsName || keepsLabel : keepsName && keepsLabel;
}

/**
 * A form with native validation. It can be filled in while it arrives, and sent once it has.
 *
 * @csspart frame - The box.
 * @csspart item - Each field.
 * @csspart button - The submit button.
 * @fires outkit-interaction - `submit`, with `{ values, fields }`. Cancelling it lets the same values be sent again.
 */
export class OutkitForm extends BlockElement<FormProps> {
  static override styles = [BlockElement.styles, formStyles];

  /** Each is `{ name, label, type, options, required, value }`. */
  @property({ type: Array }) fields: readonly (Partial<Omit<FormField, 'options'>> & {
    options?: readonly unknown[];
  })[] = [];

  /** The button's text. */
  @property({ attribute: 'submit-label' }) submitLabel = '';

  /** The values that the form now holds have been sent. */
  @state() private sent = false;

  protected readonly definition = formBlock;
  /** Goes up when another form takes this one's place, which drops what the reader had typed. */
  private generation = 0;
  /** What a chat has kept of the last values that were sent. */
  private kept: unknown;

  protected override willUpdate(changed: PropertyValues): void {
    const before = this.normal?.fields ?? [];
    super.willUpdate(changed);
    const fields = this.normal?.fields ?? [];
    const kept = this.context.inputs?.get(this);
    if (isEqual(kept, this.kept) && before.every((field, index) => continues(field, fields[index]))) return;
    this.generation++;
    this.kept = kept;
    this.sent = !!filledWith(fields, kept);
  }

  protected renderBlock({ fields, submitLabel }: FormProps): TemplateResult {
    const filled = filledWith(fields, this.kept) ?? fields;
    const controls = filled.map((field, index) => guard([field], () => renderField(field, idAt(index))));
    return html`<form
      class="frame"
      part="frame"
      dir="auto"
      autocomplete="off"
      @submit=${(event: SubmitEvent) => this.onSubmit(event, fields)}
      @input=${this.onInput}
    >
      <div class="fields">${keyed(this.generation, controls)}</div>
      <div class="end">
        <button class="button primary" part="button" ?disabled=${this.streaming}>
          ${submitLabel || this.say('submit')}
        </button>
        <span role="status">${this.sent ? html`${icon('check')}${this.say('submitted')}` : nothing}</span>
      </div>
    </form>`;
  }

  protected override updated(): void {
    this.syncControls();
  }

  private onInput(): void {
    this.sent = false;
    this.syncControls();
  }

  /** Does the two things that HTML does not: shows a slider's value, and requires one box of a group. */
  private syncControls(): void {
    this.normal?.fields.forEach(({ type, required }, index) => {
      const inputs = [...this.renderRoot.querySelectorAll<HTMLInputElement>(`input[name="${idAt(index)}"]`)];
      const [first] = inputs;
      if (!first) return;
      if (type === 'range') {
        const output = this.renderRoot.querySelector(`output[for="${first.id}"]`);
        if (output) output.textContent = formatNumber(first.valueAsNumber, this.context.strings.locale);
      }
      if (type === 'checkbox') {
        const lacksChoice = required && inputs.length > 1 && !inputs.some(({ checked }) => checked);
        first.setCustomValidity(lacksChoice ? this.say('chooseOne') : '');
      }
    });
  }

  private onSubmit(event: SubmitEvent, questions: FormField[]): void {
    event.preventDefault();
    if (this.sent || !(event.target instanceof HTMLFormElement)) return;
    const data = new FormData(event.target);
    const fields = questions.map((field, index) => ({
      name: field.name,
      label: field.label,
      value: valueOf(field, data.getAll(idAt(index))),
    }));
    this.sent = this.interact('submit', {
      values: Object.fromEntries(fields.map(({ name, value }) => [name, value])),
      fields,
    });
    const { inputs } = this.context;
    if (!this.sent || !inputs) return;
    this.kept = questions.map((field, index) => sentValueOf(field, fields[index]?.value));
    inputs.set(this, this.kept);
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'outkit-form': OutkitForm;
  }
}
