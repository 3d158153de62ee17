// A page's markdown as HTML, with links that lead to the site's pages.
import { posix } from 'node:path';
import { Marked, type RendererObject, type Token } from 'marked';
import { codeSample } from './code-sample.ts';
import { html, Html } from './html.ts';
import { known, type Section } from './outline.ts';
import { FRONT_PAGE, linkTo, MANUAL_INDEX } from './paths.ts';
import type { Routes } from './routes.ts';
import { tableHtml } from './table.ts';

export interface Place {
  /** The path of the markdown, from which its links start. */
  source: string;
  routes: Routes;
}

/** `undefined` for a file of the repository that the site does not show. */
function rewrite(href: string, { source, routes }: Place): string | undefined {
  if (URL.canParse(href) || href.startsWith('#')) return href;
  const [file = '', anchor] = href.split('#');
  const [path, ownAnchor = anchor] =
    routes.get(posix.join(posix.dirname(source), file).replace(/\/$/, ''))?.split('#') ?? [];
  if (!path) return undefined;
  // The front page stands in for the README, and has none of its headings.
  return linkTo(source, path) + (ownAnchor && path !== FRONT_PAGE ? `#${ownAnchor}` : '');
}

function rendererFor({ id, heading, definitions }: Section, place: Place, samples: Map<Token, Html>): RendererObject {
  return {
    heading({ depth, tokens }) {
      const words = this.parser.parseInline(tokens);
      const anchor = html`<a class="anchor" href="#${id}" aria-label="Link to ${heading}">#</a>`;
      const title = `<h${depth} id="${id}">${words}</h${depth}>`;
      return depth === 1 ? title : `<div class="heading level-${depth}">${title}${anchor.text}</div>`;
    },
    link({ href, tokens }) {
      const words = new Html(this.parser.parseInline(tokens));
      const target = rewrite(href, place);
      return (target ? html`<a href="${target}">${words}</a>` : words).text;
    },
    image: ({ href, text }) =>
      html`<img vite-ignore loading="lazy" src="${rewrite(href, place)}" alt="${text}" />`.text,
    // The index writes `[Name](page.md): What it tells`, and its page shows the two on lines of their own.
    listitem({ tokens, loose }) {
      const words = this.parser.parse(tokens, loose);
      return `<li>${place.source === MANUAL_INDEX ? words.replace('</a>: ', '</a> ') : words}</li>`;
    },
    code: (token) => samples.get(token)?.text ?? false,
    table(table) {
      return tableHtml(table, definitions, ({ tokens }) => new Html(this.parser.parseInline(tokens))).text;
    },
  };
}

export async function sectionHtml(section: Section, place: Place): Promise<Html> {
  // Grammars load on first use, and Marked's renderer cannot wait, so the samples are made first.
  const samples = new Map<Token, Html>();
  const marked = new Marked({ renderer: rendererFor(section, place, samples) });
  await Promise.all(
    marked.walkTokens(section.tokens, async (each) => {
      const token = known(each);
      if (token.type === 'code') samples.set(token, await codeSample(token.text, token.lang));
    }),
  );
  return new Html(marked.parser(section.tokens));
}
