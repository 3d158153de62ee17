import { html, render, type TemplateResult } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { TRANSLATIONS } from '../components/base/translations.ts';
import '../components/chat.ts';
import '../components/index.ts';
import { app, select, valueOf } from './controls.ts';
import { EXAMPLES } from './gallery-examples.ts';
import { cssOf, DENSITIES, FONTS, GREYS, PRESETS, type Look } from './theme-css.ts';

const MESSAGES = [
  { role: 'user', content: 'What do I need for the hike on Sunday?' },
  {
    role: 'assistant',
    content: `Sunday is dry, so the [ridge path](https://example.com) is the one to take.

| Route | Distance | Climb |
| --- | --- | --- |
| Ridge | 14 km | 820 m |
| Lake | 9 km | 240 m |

- [x] Boots
- [ ] Two litres of water`,
  },
] as const;

const languageNames = new Intl.DisplayNames('en', { type: 'language' });
const LANGUAGES = Object.fromEntries(
  ['en', ...Object.keys(TRANSLATIONS)].map((tag) => [tag, languageNames.of(tag) ?? tag]),
);

const sheet = new CSSStyleSheet();
document.adoptedStyleSheets = [sheet];

let look: Look = PRESETS.Default;
let language = 'en';
let copyLabel = 'Copy the CSS';

function change(part: Partial<Look>): void {
  look = { ...look, ...part };
  copyLabel = 'Copy the CSS';
  redraw();
}

/** A colour that was the same in both themes, or was never chosen for the dark one, goes on to be the same. */
function choosePrimary(primary: string): void {
  const isPresetsOwn = Object.values(PRESETS).some(({ primaryDark }) => primaryDark === look.primaryDark);
  change(isPresetsOwn || look.primaryDark === look.primary ? { primary, primaryDark: primary } : { primary });
}

function chooseLanguage(chosen: string): void {
  language = chosen;
  redraw();
}

async function copy(): Promise<void> {
  try {
    await navigator.clipboard.writeText(cssOf(look));
    copyLabel = 'Copied';
  } catch {
    copyLabel = 'Select it below to copy';
  }
  redraw();
}

function choice(label: string, name: 'font' | 'density' | 'greys', options: object): TemplateResult {
  const names = Object.fromEntries(Object.keys(options).map((key) => [key, key]));
  return select(label, names, look[name], (value) => change({ [name]: value }));
}

function colour(label: string, value: string, choose: (value: string) => void): TemplateResult {
  return html`<label>
    <span>${label}</span><input type="color" .value=${value} @input=${(event: Event) => choose(valueOf(event))} />
  </label>`;
}

function renderControls(): TemplateResult {
  const presets = Object.entries(PRESETS).map(
    ([name, preset]) =>
      html`<button aria-pressed=${cssOf(preset) === cssOf(look)} @click=${() => change(preset)}>${name}</button>`,
  );
  return html`<div class="controls">
    <div class="switch" role="group" aria-label="Presets">${presets}</div>
    ${colour('Colour', look.primary, choosePrimary)}
    ${colour('Colour in the dark', look.primaryDark, (primaryDark) => change({ primaryDark }))}
    ${choice('Font', 'font', FONTS)} ${choice('Density', 'density', DENSITIES)} ${choice('Greys', 'greys', GREYS)}
    ${select('Language', LANGUAGES, language, chooseLanguage)}
    <label class="wide">
      <span>Radius <small>${look.radius} px</small></span>
      <input
        type="range"
        max="20"
        .value=${String(look.radius)}
        @input=${(event: Event) => change({ radius: Number(valueOf(event)) })}
      />
    </label>
    <button class="primary wide" aria-live="polite" @click=${copy}>${copyLabel}</button>
    <pre class="wide" tabindex="0" role="group" aria-label="CSS">${cssOf(look)}</pre>
  </div>`;
}

function redraw(): void {
  sheet.replaceSync(cssOf(look));
  const samples = EXAMPLES.map(({ block }) => html`<outkit-renderer .spec=${block}></outkit-renderer>`);
  // A chart measures its labels when it is drawn, so another font needs new ones.
  const typeface = `${look.font} ${look.density}`;
  const page = html`<div class="theme-editor">
    ${renderControls()}
    <div class="preview" lang=${language} dir=${language === 'ar' ? 'rtl' : 'ltr'}>
      <outkit-chat .messages=${MESSAGES}></outkit-chat>
      <div class="samples">${keyed(typeface, samples)}</div>
    </div>
  </div>`;
  render(page, app);
}

redraw();
