// The inputs that are one control each. They write to the data model at once, and send nothing.
import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { inWords } from '../../src/a2ui/bubble.js';
import type { ContentOf } from '../../src/a2ui/catalog.js';
import type { Input } from '../../src/a2ui/inputs.js';
import { formatNumber } from '../base/locale.js';
import type { Place } from './place.js';

const INPUT_TYPES = { shortText: 'text', number: 'number', obscured: 'password' };
const OFFSET = /(Z|[+-]\d\d:?\d\d)$/;

/** What every input has around its control. */
export interface Field {
  /** A name for screen readers, where no label shows or the agent has given a better one. */
  name: string | typeof nothing;
  invalid: 'true' | typeof nothing;
  describedBy: string;
  /** The input's description and the message of its failed check. */
  notes: TemplateResult;
  enter(value: unknown): void;
}

export function fieldOf({ label, value, path, failedCheck }: Input, place: Place): Field {
  const { node, shown, host, id, state } = place;
  const isBlank = !value || (Array.isArray(value) && !value.length);
  // A form that has only just come does not scold the reader for being empty.
  const showsFault = failedCheck !== undefined && (!!state.isTouched || !isBlank);
  const fault = showsFault ? failedCheck || host.getEnvironment().context.strings.invalidValue : '';
  return {
    name: shown.label || (label ? nothing : inWords(path?.at(-1) ?? node.id)),
    invalid: showsFault ? 'true' : nothing,
    describedBy: `${id}-notes`,
    notes: html`<div id="${id}-notes">
      <span hidden>${shown.description}</span>
      <div class="fault" dir="auto" aria-live="polite">${fault}</div>
    </div>`,
    enter(entered) {
      host.enter(node, entered);
      if (!state.isTouched) place.change({ isTouched: true });
    },
  };
}

const controlOf = (event: Event): HTMLInputElement | HTMLTextAreaElement | undefined =>
  event.target instanceof HTMLInputElement || event.target instanceof HTMLTextAreaElement ? event.target : undefined;

const labelOf = (label: string, { id }: Place): TemplateResult | typeof nothing =>
  label ? html`<label class="label" for=${id} dir="auto">${label}</label>` : nothing;

export function renderTextField(content: ContentOf<'TextField'>, place: Place): TemplateResult {
  const { label, value, variant } = content;
  const { name, invalid, describedBy, notes, enter } = fieldOf(content, place);
  const onInput = (event: Event): void => enter(controlOf(event)?.value);
  const control =
    variant === 'longText'
      ? html`<textarea
          class="control"
          id=${place.id}
          rows="3"
          dir="auto"
          aria-label=${name}
          aria-invalid=${invalid}
          aria-describedby=${describedBy}
          .value=${live(value)}
          @input=${onInput}
        ></textarea>`
      : html`<input
          class="control"
          id=${place.id}
          type=${INPUT_TYPES[variant]}
          step=${variant === 'number' ? 'any' : nothing}
          autocomplete=${variant === 'obscured' ? 'new-password' : nothing}
          aria-label=${name}
          aria-invalid=${invalid}
          aria-describedby=${describedBy}
          .value=${live(value)}
          @input=${onInput}
        />`;
  return html`${labelOf(label, place)}${control}${notes}`;
}

export function renderCheckBox(content: ContentOf<'CheckBox'>, place: Place): TemplateResult {
  const { name, invalid, describedBy, notes, enter } = fieldOf(content, place);
  return html`<label class="choice">
      <input
        type="checkbox"
        aria-label=${name}
        aria-invalid=${invalid}
        aria-describedby=${describedBy}
        .checked=${live(content.value)}
        @change=${({ target }: Event) => enter(target instanceof HTMLInputElement && target.checked)}
      />${content.label ? html`<span dir="auto">${content.label}</span>` : nothing}
    </label>
    ${notes}`;
}

/** Whole numbers, unless the range is so short or so fine that they would leave too few places to stop at. */
function stepOf({ min, max, value }: ContentOf<'Slider'>): number {
  const isWhole = max - min > 1 && [min, max, value].every(Number.isInteger);
  return isWhole ? 1 : Math.min(0.01, 10 ** Math.floor(Math.log10((max - min) / 100 || 1)));
}

export function renderSlider(content: ContentOf<'Slider'>, place: Place): TemplateResult {
  const { label, value, min, max } = content;
  const { name, invalid, describedBy, notes, enter } = fieldOf(content, place);
  const { locale } = place.host.getEnvironment().context.strings;
  const head = html`<div class="head">
    ${labelOf(label, place)}<span class="reading" aria-hidden="true">${formatNumber(value, locale)}</span>
  </div>`;
  // A fine slider that passes a whole number must not turn coarse.
  const step = Math.min(
    stepOf(content),
    Number(place.element.querySelector('input[type=range]')?.getAttribute('step') ?? 1),
  );
  return html`${label ? head : nothing}<input
      type="range"
      id=${place.id}
      min=${min}
      max=${max}
      step=${step}
      aria-label=${name}
      aria-invalid=${invalid}
      aria-describedby=${describedBy}
      .value=${live(String(value))}
      @input=${(event: Event) => enter(Number(controlOf(event)?.value))}
    />${notes}`;
}

/** The part of an ISO date or time that the control takes. As in `formatDate`, a time stays in its own offset. */
function controlValueOf(iso: string, { hasDate, hasTime }: ContentOf<'DateTimeInput'>): string {
  const [date = ''] = /^\d{4}-\d\d-\d\d/.exec(iso) ?? [];
  const [, time = ''] = /(?:^|[T ])(\d\d:\d\d)/.exec(iso) ?? [];
  if (hasDate && hasTime) return date && `${date}T${time || '00:00'}`;
  return hasDate ? date : time;
}

export function renderDateTime(content: ContentOf<'DateTimeInput'>, place: Place): TemplateResult {
  const { label, value, hasDate, hasTime, min, max } = content;
  const { name, invalid, describedBy, notes, enter } = fieldOf(content, place);
  const dateType = hasTime ? 'datetime-local' : 'date';
  const offset = hasDate && hasTime ? OFFSET.exec(value)?.[0] : undefined;
  const onInput = (event: Event): void => {
    const entered = controlOf(event)?.value ?? '';
    enter(entered && offset ? `${entered}:00${offset}` : entered);
  };
  return html`${labelOf(label, place)}<input
      class="control"
      id=${place.id}
      type=${hasDate ? dateType : 'time'}
      min=${controlValueOf(min, content) || nothing}
      max=${controlValueOf(max, content) || (hasDate ? controlValueOf('9999-12-31T23:59', content) : nothing)}
      aria-label=${name}
      aria-invalid=${invalid}
      aria-describedby=${describedBy}
      .value=${live(controlValueOf(value, content))}
      @input=${onInput}
    />${notes}`;
}
