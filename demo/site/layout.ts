// What stands around every page.
import { html, Html } from './html.ts';
import { icon } from './icons.ts';
import type { Group } from './manual.ts';
import { brand, header, sidebar } from './navigation.ts';
import { FRONT_PAGE, linkTo } from './paths.ts';

export interface Page {
  path: string;
  title: string;
  description: string;
  /** An article stands beside the sidebar. The others take the whole width. */
  kind: 'article' | 'demo' | 'front';
  content: Html;
  /** These paths start at the demo's folder. */
  script?: string;
  styles?: string[];
}

/** It runs before the first paint, so that a page never flashes in the other theme. Storage may be forbidden. */
const RESTORE_THEME = new Html(
  `<script>try { document.documentElement.dataset.theme = localStorage.getItem('site-theme') ?? 'system'; } catch {}</script>`,
);

const searchDialog = html`<dialog class="search" aria-label="Search">
  <form method="dialog">
    ${icon('search')}
    <input
      role="combobox"
      aria-label="Search the manual"
      aria-controls="results"
      aria-expanded="false"
      aria-autocomplete="list"
      placeholder="Search the manual"
      autocomplete="off"
      autocapitalize="off"
      spellcheck="false"
      enterkeyhint="go"
    />
    <button aria-label="Esc: close the search"><kbd>Esc</kbd></button>
  </form>
  <div id="results" role="listbox" aria-label="Results" hidden></div>
  <div class="search-bar">
    <p role="status"></p>
    <span aria-hidden="true"><kbd>↑</kbd> <kbd>↓</kbd> to choose <kbd>Enter</kbd> to open</span>
  </div>
</dialog>`;

function footer(path: string): Html {
  return html`<footer class="colophon">
    <div class="bounds">
      ${brand(path)}
      <p>An independent kit under the MIT licence. It is not made by or affiliated with Outkit.</p>
      <a href="${linkTo(path, 'llms.txt')}">llms.txt</a>
    </div>
  </footer>`;
}

export function layout(
  { path, title, description, kind, content, script, styles = [] }: Page,
  groups: Group[],
): string {
  const fullTitle = path === FRONT_PAGE ? title : `${title} · outkit-elements`;
  return html`<!doctype html>
    <html lang="en">
      <head>
        <meta charset="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <title>${fullTitle}</title>
        <meta name="description" content="${description}" />
        <meta property="og:title" content="${fullTitle}" />
        <meta property="og:description" content="${description}" />
        ${RESTORE_THEME}
        <link vite-ignore rel="icon" href="${linkTo(path, 'icon.svg')}" />
        ${['styles/site.css', ...styles].map((style) => html`<link rel="stylesheet" href="/${style}" />`)}
        <script type="module" src="/shell/shell.ts"></script>
        ${script && html`<script type="module" src="/${script}"></script>`}
      </head>
      <body class="${kind}-page">
        <a class="skip" href="#content">Skip to the content</a>
        ${header(path)}
        <div class="frame">
          ${sidebar(path, groups)}
          <main id="content">${content}</main>
        </div>
        ${footer(path)} ${searchDialog}
      </body>
    </html>`.text;
}
