import type { Demo } from '../pages.ts';
import { html } from './html.ts';
import type { Page } from './layout.ts';

export function demoPage({ path, name, heading, description, script, styles = [] }: Demo): Page {
  const content = html`<div class="intro">
      <h1>${heading}</h1>
      <p>${description}</p>
    </div>
    <div id="app"><noscript>This page is a live demo, so it needs JavaScript. The manual does not.</noscript></div>`;
  return { path, title: name, description, kind: 'demo', content, script, styles: ['styles/demos.css', ...styles] };
}
