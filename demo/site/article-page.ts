// A page of the manual, with its table of contents and the way to its neighbours.
import { html, type Html } from './html.ts';
import { icon } from './icons.ts';
import type { Page } from './layout.ts';
import type { Article, Group } from './manual.ts';
import { sectionHtml } from './markdown.ts';
import { sectionsOf, type Section } from './outline.ts';
import { linkTo, MANUAL_INDEX, pageOf } from './paths.ts';
import type { Routes } from './routes.ts';

const DEEPEST_IN_CONTENTS = 3;

function contents(sections: Section[]): Html | false {
  const listed = sections.filter(({ depth }) => depth > 1 && depth <= DEEPEST_IN_CONTENTS);
  if (listed.length < 2) return false;
  const list = html`<ul>
    ${listed.map(({ id, depth, heading }) => html`<li class="level-${depth}"><a href="#${id}">${heading}</a></li>`)}
  </ul>`;
  // A disclosure cannot be opened by CSS, so wide and narrow screens each have a copy, and hide the other.
  return html`<nav class="contents" aria-label="On this page">
    <div>
      <p>On this page</p>
      ${list}
    </div>
    <details>
      <summary>On this page</summary>
      ${list}
    </details>
  </nav>`;
}

function neighbours({ source }: Article, groups: Group[]): Html | false {
  const order = groups.flatMap(({ articles }) => articles);
  const at = order.findIndex((article) => article.source === source);
  if (at < 0 && source !== MANUAL_INDEX) return false;
  const link = (rel: string, label: string, to?: Article): Html | undefined =>
    to && html`<a rel="${rel}" href="${linkTo(source, pageOf(to.source))}"><small>${label}</small> ${to.name}</a>`;
  return html`<nav class="neighbours" aria-label="Previous and next">
    ${link('prev', 'Previous', order[at - 1])} ${link('next', 'Next', order[at + 1])}
  </nav>`;
}

export async function articlePage(article: Article, groups: Group[], routes: Routes): Promise<Page> {
  const { source, markdown, name, description } = article;
  const sections = sectionsOf(markdown);
  const [opening, ...rest] = await Promise.all(sections.map((section) => sectionHtml(section, { source, routes })));
  const group = groups.find(({ articles }) => articles.includes(article));
  const markdownLink = linkTo(source, source);
  const content = html`<div class="article-bar">
      <span>${group?.name ?? 'outkit-elements'}</span>
      <a href="${markdownLink}">Markdown</a>
      <button class="copy needs-script" data-copy="${markdownLink}">
        ${icon('copy')}${icon('check')}<span>Copy page</span>
      </button>
    </div>
    <div class="prose opening">${opening}</div>
    ${contents(sections)}
    <div class="prose ${source === MANUAL_INDEX && 'index'}">${rest}</div>
    ${neighbours(article, groups)}`;
  const isLive = /^```json live$/m.test(markdown);
  return {
    path: pageOf(source),
    title: name,
    description,
    kind: 'article',
    content,
    script: isLive ? 'live-examples.ts' : undefined,
    styles: ['styles/article.css', ...(isLive ? ['styles/live-examples.css'] : [])],
  };
}
