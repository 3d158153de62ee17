// What the demos' scripts share: the place where they draw, and a few controls.
import { html, type TemplateResult } from 'lit';
import { find } from './shell/find.ts';

export const app = find('#app', HTMLElement);

/** For an event of an input, a text area or a select, which all have a `value`. */
export const valueOf = ({ target }: Event): string => (target as HTMLInputElement).value;

export function select(
  label: string,
  options: Record<string, string>,
  value: string,
  choose: (value: string) => void,
): TemplateResult {
  return html`<label>
    <span>${label}</span>
    <select aria-label=${label} @change=${(event: Event) => choose(valueOf(event))}>
      ${Object.entries(options).map(([key, text]) => html`<option value=${key} .selected=${key === value}>${text}</option>`)}
    </select>
  </label>`;
}
