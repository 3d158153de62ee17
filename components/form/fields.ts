// Each kind of field, as native controls. Only their defaults are bound, so what the reader typed stays.
import { html, nothing, type TemplateResult } from 'lit';
import type { Choice } from '../../src/blocks/definitions/actions.js';
import type { FormField } from '../../src/blocks/definitions/form.js';
import { flatText } from '../../src/data/flat-text.js';
import { flagAt } from '../../src/blocks/base/coerce.js';

const isGroup = ({ type, options }: FormField): boolean =>
  type === 'radio' || (type === 'checkbox' && options.length > 0);

const isPreset = ({ value }: FormField, option: Choice): boolean =>
  [value].flat().some((preset) => preset != null && String(preset) === String(option.value));

function renderLabel({ label, required }: FormField): TemplateResult {
  return html`${label}${required ? html`<span class="required" aria-hidden="true"> *</span>` : nothing}`;
}

function renderGroup(field: FormField, id: string): TemplateResult {
  const type = field.type === 'radio' ? 'radio' : 'checkbox';
  const choices = field.options.map(
    (option, index) =>
      html`<label class="choice">
        <input
          type=${type}
          name=${id}
          value=${index}
          ?checked=${isPreset(field, option)}
          ?required=${field.required && type === 'radio'}
        />
        ${option.label}
      </label>`,
  );
  return html`<fieldset class="field wide" part="item">
    <legend>${renderLabel(field)}</legend>
    <div class="choices">${choices}</div>
  </fieldset>`;
}

/** The bounds that HTML gives a slider that names none. */
const SLIDER_MIN = 0;
const SLIDER_MAX = 100;
const FINE_STEP = 0.01;

/** HTML's default step is 1, which would refuse decimals, and leave a slider from 0 to 1 with two positions. */
function stepOf({ type, step, min = SLIDER_MIN, max = SLIDER_MAX }: FormField): number | 'any' | undefined {
  if (step !== undefined) return step;
  if (type === 'number') return 'any';
  return type === 'range' && max - min <= 1 ? FINE_STEP : undefined;
}

function renderControl(field: FormField, id: string): TemplateResult {
  const { type, required, placeholder, options, min = nothing, max = nothing } = field;
  const value = flatText(field.value);
  if (type === 'textarea') {
    return html`<textarea
      id=${id}
      name=${id}
      rows="3"
      dir="auto"
      placeholder=${placeholder}
      ?required=${required}
      .defaultValue=${value}
    ></textarea>`;
  }
  if (type === 'select') {
    return html`<select id=${id} name=${id} ?required=${required}>
      <option value="">${placeholder}</option>
      ${options.map((option, index) => html`<option value=${index} ?selected=${isPreset(field, option)}>${option.label}</option>`)}
    </select>`;
  }
  // A slider's default is put within its bounds as it is set, so the bounds come first.
  return html`<input
    id=${id}
    name=${id}
    type=${type}
    min=${min}
    max=${max}
    step=${stepOf(field) ?? nothing}
    value=${value || nothing}
    placeholder=${placeholder || nothing}
    ?required=${required}
  />`;
}

export function renderField(field: FormField, id: string): TemplateResult {
  if (isGroup(field)) return renderGroup(field, id);
  if (field.type === 'checkbox') {
    return html`<label class="choice wide" part="item">
      <input type="checkbox" name=${id} ?checked=${flagAt({ ...field }, 'value')} ?required=${field.required} />
      <span>${renderLabel(field)}</span>
    </label>`;
  }
  return html`<div class="field ${field.type === 'textarea' ? 'wide' : ''}" part="item">
    <label for=${id}>${renderLabel(field)}</label>
    ${field.type === 'range' ? html`<output for=${id} aria-hidden="true"></output>` : nothing}${renderControl(field, id)}
  </div>`;
}

/** A number, a boolean, an option's own value or a list of them, or text; `null` for an empty number or choice. */
export function valueOf(field: FormField, entries: FormDataEntryValue[]): unknown {
  const { type, options } = field;
  const [first = ''] = entries;
  const chosen = entries.filter(Boolean).map((index) => options[Number(index)]?.value);
  if (type === 'checkbox') return options.length ? chosen : entries.length > 0;
  if (type === 'radio' || type === 'select') return chosen[0] ?? null;
  if (type === 'number' || type === 'range') return first === '' ? null : Number(first);
  return first;
}
