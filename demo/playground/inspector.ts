import { html, type TemplateResult } from 'lit';
import { redraw } from './draw.ts';

/** Makes a panel that shows one of `panes` at a time. Each is a name, and a function that gives its text. */
export function createInspector(panes: Record<string, () => string>): () => TemplateResult {
  const names = Object.keys(panes);
  let [shown = ''] = names;
  const show = (name: string): void => {
    shown = name;
    redraw();
  };
  return () =>
    html`<section class="inspector" aria-label="Inspector">
      <div class="switch">
        ${names.map((name) => html`<button aria-pressed=${name === shown} @click=${() => show(name)}>${name}</button>`)}
      </div>
      <pre class="log" tabindex="0">${panes[shown]?.()}</pre>
    </section>`;
}
