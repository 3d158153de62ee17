// The controls in the bar above a table.
import { html, type TemplateResult } from 'lit';
import { drawIcon, icon } from '../base/icons.js';

const BARS = drawIcon('M6 19.5v-7M12 19.5v-15M18 19.5V9');

export function filterBox(label: string, query: string, onQuery: (query: string) => void): TemplateResult {
  const onInput = ({ target }: Event): void => {
    if (target instanceof HTMLInputElement) onQuery(target.value);
  };
  return html`<input
    type="search"
    part="filter"
    aria-label=${label}
    placeholder=${label}
    .value=${query}
    @input=${onInput}
  />`;
}

export function chartButton(label: string, { isPressed }: { isPressed: boolean }, onClick: () => void): TemplateResult {
  return html`<button
    class="tool"
    part="button"
    aria-label=${label}
    title=${label}
    aria-pressed=${isPressed}
    @click=${onClick}
  >
    ${BARS}
  </button>`;
}

export function downloadButton(label: string, onClick: () => void): TemplateResult {
  return html`<button class="tool download" part="button" aria-label=${label} title=${label} @click=${onClick}>
    ${icon('download')}
  </button>`;
}
