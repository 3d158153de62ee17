// What the demo's pages share: the header, the theme and a few controls.
import { html, type TemplateResult } from 'lit';
import type { Theme } from '../components/index.ts';

const PAGES = { './': 'Playground', './gallery.html': 'Gallery', './chat.html': 'Chat', './theme.html': 'Theme' };
const THEMES: Theme[] = ['auto', 'light', 'dark'];

export const currentTheme = (): Theme => THEMES.find((theme) => theme === sessionStorage.getItem('theme')) ?? 'auto';

export function header(page: string, redraw: () => void): TemplateResult {
  document.documentElement.dataset.theme = currentTheme();
  const choose = (theme: Theme): void => {
    sessionStorage.setItem('theme', theme);
    redraw();
  };
  return html`<header>
    <strong>outkit<span>-elements</span></strong>
    <nav>
      ${Object.entries(PAGES).map(([href, name]) => html`<a href=${href} aria-current=${name === page ? 'page' : 'false'}>${name}</a>`)}
    </nav>
    <div class="switch" role="group" aria-label="Theme">
      ${THEMES.map((theme) => html`<button aria-pressed=${theme === currentTheme()} @click=${() => choose(theme)}>${theme}</button>`)}
    </div>
  </header>`;
}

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
