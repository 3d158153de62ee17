import { posix } from 'node:path';
import type { Article } from './manual.ts';
import { slugOf } from './outline.ts';
import { FRONT_PAGE, pageOf } from './paths.ts';

/** By the path of a file or a folder in the repository: where the site shows it. */
export type Routes = Map<string, string>;

export function routesTo(articles: Article[], attachments: string[]): Routes {
  const routes: Routes = new Map([['README.md', FRONT_PAGE], ...attachments.map((path) => [path, path] as const)]);
  for (const { source, files = [] } of articles) {
    const folder = posix.dirname(source);
    routes.set(source, pageOf(source));
    if (posix.basename(source) === 'README.md') routes.set(folder, pageOf(source));
    for (const file of files) routes.set(posix.join(folder, file), `${pageOf(source)}#${slugOf(file)}`);
  }
  return routes;
}
