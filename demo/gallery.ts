import { html, render, type TemplateResult } from 'lit';
import '../components/index.ts';
import { app } from './controls.ts';
import { EXAMPLES } from './gallery-examples.ts';

function exhibit({ title, block }: (typeof EXAMPLES)[number]): TemplateResult {
  return html`<section class="exhibit" id=${title.replace(' ', '-')}>
    <a href="blocks/${block.component}.html">
      <h2>${title}</h2>
      <span>JSON and props</span>
    </a>
    <outkit-renderer .spec=${block}></outkit-renderer>
  </section>`;
}

const names = new Set(EXAMPLES.map(({ block }) => block.component));

render(
  html`<nav class="chips" aria-label="Blocks">
      ${[...names].map((name) => html`<a href="blocks/${name}.html">${name}</a>`)}
    </nav>
    <div class="gallery">${EXAMPLES.map(exhibit)}</div>`,
  app,
);
