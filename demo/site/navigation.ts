// The header and the sidebar. On a narrow screen the sidebar is a popover, which opens with no script.
import { DEMOS } from '../pages.ts';
import { html, type Html } from './html.ts';
import { icon, LOGO } from './icons.ts';
import type { Group } from './manual.ts';
import { FRONT_PAGE, linkTo, MANUAL_INDEX, pageOf } from './paths.ts';

const SECTIONS = [{ path: pageOf(MANUAL_INDEX), name: 'Manual' }, ...DEMOS];
const THEMES = { system: 'System theme', light: 'Light theme', dark: 'Dark theme' } as const;

function sectionOf(path: string): string {
  if (path.startsWith('blocks/')) return 'gallery.html';
  return /^(docs|demo)\//.test(path) ? pageOf(MANUAL_INDEX) : path;
}

function sectionLinks(from: string): Html[] {
  return SECTIONS.map(({ path, name }) => {
    const current = path === from ? 'page' : String(path === sectionOf(from));
    return html`<a href="${linkTo(from, path)}" aria-current="${current}">${name}</a>`;
  });
}

const themeSwitch = html`<div class="switch themes needs-script" role="group" aria-label="Theme">
  ${(['system', 'light', 'dark'] as const).map(
    (theme) =>
      html`<button data-choose-theme="${theme}" aria-label="${THEMES[theme]}" title="${THEMES[theme]}">
        ${icon(theme)}
      </button>`,
  )}
</div>`;

export const brand = (from: string): Html =>
  html`<a class="brand" href="${linkTo(from, FRONT_PAGE)}"
    >${LOGO}<span><b>outkit</b>-elements</span></a
  >`;

export function header(from: string): Html {
  return html`<header class="masthead">
    <div class="bounds">
      ${brand(from)}
      <nav aria-label="Site">${sectionLinks(from)}</nav>
      <button class="open-search needs-script" aria-label="Search" aria-keyshortcuts="/ Control+K Meta+K">
        ${icon('search')}<span>Search</span><kbd aria-hidden="true">/</kbd>
      </button>
      ${themeSwitch}
      <button class="open-menu" popovertarget="menu" aria-label="Menu">${icon('menu')}</button>
    </div>
  </header>`;
}

export function sidebar(from: string, groups: Group[]): Html {
  const group = ({ name, articles }: Group, index: number): Html =>
    html`<p id="group-${index}">${name}</p>
      <ul aria-labelledby="group-${index}">
        ${articles.map(({ source, name: label }) => {
          const path = pageOf(source);
          return html`<li>
            <a href="${linkTo(from, path)}" aria-current="${path === from ? 'page' : 'false'}">${label}</a>
          </li>`;
        })}
      </ul>`;
  return html`<nav id="menu" class="sidebar" aria-label="Pages" popover>
    <div class="menu-bar">
      ${themeSwitch}
      <button popovertarget="menu" popovertargetaction="hide" aria-label="Close the menu">${icon('close')}</button>
    </div>
    <div class="menu-sections">${sectionLinks(from)}</div>
    ${groups.map(group)}
  </nav>`;
}
