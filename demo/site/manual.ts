// The manual, read from the repository's markdown files. Its order and its groups are those of docs/README.md.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import type { Token } from 'marked';
import { known, plainText, sectionsOf, type Section } from './outline.ts';
import { MANUAL_INDEX, REPOSITORY } from './paths.ts';

export interface Article {
  /** The path of its markdown, which the site serves beside its page. */
  source: string;
  markdown: string;
  /** Its name in the navigation. */
  name: string;
  description: string;
  /** The files of its folder that it shows, each under its own name as a heading. */
  files?: string[];
}

export interface Group {
  name: string;
  articles: Article[];
}

export interface Manual {
  index: Article;
  groups: Group[];
  /** Pages that the index does not list, but that others may link to. */
  unlisted: Article[];
  /** Files in docs/ that are not markdown, such as pictures. */
  attachments: string[];
}

const PAGES_OUTSIDE_DOCS = ['CONTRIBUTING.md', 'SECURITY.md'];

export function readArticle(source: string): Article {
  const markdown = readFileSync(join(REPOSITORY, source), 'utf8');
  const [opening] = sectionsOf(markdown);
  const lead = opening?.tokens.filter(({ type }) => type === 'paragraph').slice(0, 1) ?? [];
  return { source, markdown, name: opening?.heading ?? source, description: plainText(lead).trim() };
}

/** Reads an item such as `[Chat](chat.md): Run a whole assistant.` */
function listedArticle(item: Token): Article[] {
  const [line] = 'tokens' in item ? (item.tokens ?? []) : [];
  const [link, ...rest] = line && 'tokens' in line ? (line.tokens ?? []).map(known) : [];
  if (link?.type !== 'link' || !link.href.endsWith('.md') || URL.canParse(link.href)) return [];
  const source = posix.join(posix.dirname(MANUAL_INDEX), link.href);
  if (!existsSync(join(REPOSITORY, source))) throw new Error(`${MANUAL_INDEX} lists ${source}, which does not exist.`);
  const article = readArticle(source);
  const description = plainText(rest).replace(/^\W+/, '') || article.description;
  return [{ ...article, name: plainText(link.tokens), description }];
}

function groupOf({ heading, tokens }: Section): Group {
  const items = tokens.map(known).flatMap((token) => (token.type === 'list' ? token.items : []));
  return { name: heading, articles: items.flatMap(listedArticle) };
}

export function readManual(): Manual {
  const index = readArticle(MANUAL_INDEX);
  const groups = sectionsOf(index.markdown)
    .map(groupOf)
    .filter(({ articles }) => articles.length);
  const listed = new Set([index, ...groups.flatMap(({ articles }) => articles)].map(({ source }) => source));
  const files = readdirSync(join(REPOSITORY, 'docs'), { recursive: true, encoding: 'utf8' })
    .map((name) => `docs/${name.replaceAll('\\', '/')}`)
    .filter((path) => posix.extname(path));
  const unlisted = [...files, ...PAGES_OUTSIDE_DOCS]
    .filter((path) => path.endsWith('.md') && !listed.has(path) && existsSync(join(REPOSITORY, path)))
    .map(readArticle);
  return { index, groups, unlisted, attachments: files.filter((path) => !path.endsWith('.md')) };
}
