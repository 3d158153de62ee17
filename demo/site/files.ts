// Every file of the site but its scripts and styles. `npm start` serves these, and the static build writes them.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { RECORDINGS, wireOf } from '../front/recordings.ts';
import { DEMOS } from '../pages.ts';
import { articlePage } from './article-page.ts';
import { blockGroup } from './block-articles.ts';
import { demoPage } from './demo-page.ts';
import { exampleGroup } from './examples.ts';
import { frontPage } from './front-page.ts';
import { LOGO } from './icons.ts';
import { layout } from './layout.ts';
import { llmsFullText, llmsIndex } from './llms.ts';
import { readManual } from './manual.ts';
import { FRONT_PAGE, pageOf, REPOSITORY } from './paths.ts';
import { routesTo } from './routes.ts';
import { searchIndex } from './search-index.ts';

/** By each file's path, the function that makes it. */
export type SiteFiles = Map<string, () => string | Uint8Array | Promise<string>>;

const FONT_LICENSE = 'node_modules/@fontsource-variable/geist/LICENSE';

export function siteFiles(): SiteFiles {
  const manual = readManual();
  const blocks = blockGroup(manual);
  const guides = [...manual.groups, exampleGroup()];
  const groups = [...guides, blocks];
  const pages = [...guides.flatMap(({ articles }) => articles), ...manual.unlisted];
  const files: SiteFiles = new Map();
  const articles = [manual.index, ...pages, ...blocks.articles];
  const routes = routesTo(articles, manual.attachments);

  files.set(FRONT_PAGE, async () => layout(await frontPage(blocks), groups));
  for (const demo of DEMOS) files.set(demo.path, () => layout(demoPage(demo), groups));
  for (const article of articles) {
    files.set(pageOf(article.source), async () => layout(await articlePage(article, groups, routes), groups));
    files.set(article.source, () => article.markdown);
  }
  for (const path of [...manual.attachments, 'README.md']) files.set(path, () => readFileSync(join(REPOSITORY, path)));
  for (const recording of RECORDINGS) files.set(recording.path, () => wireOf(recording));
  files.set('licenses/geist.txt', () => readFileSync(join(REPOSITORY, FONT_LICENSE)));
  files.set('icon.svg', () => LOGO.text);
  files.set('search.json', () => JSON.stringify(searchIndex(pages, blocks.articles)));
  files.set('llms.txt', () => llmsIndex(groups));
  files.set('llms-full.txt', () => llmsFullText(guides));
  return files;
}
