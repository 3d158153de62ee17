import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import type { ContentOf } from '../../src/a2ui/catalog.js';
import type { Option } from '../../src/a2ui/inputs.js';
import { fieldOf } from './fields.js';
import type { Place } from './place.js';

function renderFilter({ state, host, change }: Place): TemplateResult {
  const { filterOptions } = host.getEnvironment().context.strings;
  return html`<input
    class="control"
    type="search"
    aria-label=${filterOptions}
    placeholder=${filterOptions}
    .value=${live(state.filter ?? '')}
    @input=${({ target }: Event) => target instanceof HTMLInputElement && change({ filter: target.value })}
  />`;
}

/** Chips are the same radio buttons and checkboxes in another look, so they have the same keys. */
export function renderChoicePicker(content: ContentOf<'ChoicePicker'>, place: Place): TemplateResult {
  const { label, value: chosen, options, isMultiple, isChips, hasFilter } = content;
  const { name, invalid, describedBy, notes, enter } = fieldOf(content, place);
  const chosenSet = new Set(chosen);
  const filter = hasFilter ? (place.state.filter ?? '').trim().toLowerCase() : '';

  function toggle(value: string): void {
    if (!isMultiple) return enter([value]);
    enter(chosenSet.has(value) ? chosen.filter((each) => each !== value) : [...chosen, value]);
  }

  const renderOption = ({ label: words, value }: Option): TemplateResult =>
    html`<label class=${isChips ? 'chip' : 'choice'} ?hidden=${!words.toLowerCase().includes(filter)}>
      <input
        type=${isMultiple ? 'checkbox' : 'radio'}
        name=${place.id}
        aria-invalid=${isMultiple ? invalid : nothing}
        .checked=${live(chosenSet.has(value))}
        @change=${() => toggle(value)}
      /><span dir="auto">${words}</span>
    </label>`;

  return html`<fieldset
      role=${isMultiple ? nothing : 'radiogroup'}
      aria-label=${name}
      aria-invalid=${isMultiple ? nothing : invalid}
      aria-describedby=${describedBy}
    >
      ${label ? html`<legend class="label" dir="auto">${label}</legend>` : nothing}
      ${hasFilter ? renderFilter(place) : nothing}
      <div class="options ${isChips ? 'chips' : ''} ${hasFilter ? 'filtered' : ''}">${options.map(renderOption)}</div>
    </fieldset>
    ${notes}`;
}
