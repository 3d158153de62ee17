// A page's markdown as HTML, with links that lead to the site's pages.
import { posix } from 'node:path';
import { Marked, type RendererObject, type Token, type Tokens } from 'marked';
import { codeSample } from './code-sample.ts';
import { html, Html } from './html.ts';
import { known, type Section } from './outline.ts';
import { linkTo, MANUAL_INDEX, pageOf } from './paths.ts';

export interface Place {
  /** The path of the markdown, from which its links start. */
  source: string;
  /** Whether the site has a file at this path. */
  exists(path: string): boolean;
}

/** `undefined` for a file of the repository that the site does not have. */
function rewrite(href: string, { source, exists }: Place): string | undefined {
  if (URL.canParse(href) || href.startsWith('#')) return href;
  const [file = '', anchor] = href.split('#');
  const target = posix.join(posix.dirname(source), file);
  const path = target.endsWith('.md') ? pageOf(target) : target;
  return exists(path) ? linkTo(source, path) + (anchor ? `#${anchor}` : '') : undefined;
}

/** Prose that is longer than this gets room in its column, so that it does not wrap after each word. */
const LONG_CELL = 40;

function rendererFor({ id, heading }: Section, place: Place, samples: Map<Token, Html>): RendererObject {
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
    table({ header, rows }) {
      const cell = ({ header: isHeader, align, text, tokens }: Tokens.TableCell): string => {
        const tag = isHeader && text ? 'th' : 'td';
        const classes = [align, text.length > LONG_CELL && 'long'].filter(Boolean).join(' ');
        return `<${tag}${classes && ` class="${classes}"`}>${this.parser.parseInline(tokens)}</${tag}>`;
      };
      const row = (cells: Tokens.TableCell[]): string => `<tr>${cells.map(cell).join('')}</tr>`;
      return `<div class="table" tabindex="0"><table><thead>${row(header)}</thead><tbody>${rows.map(row).join('')}</tbody></table></div>`;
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
