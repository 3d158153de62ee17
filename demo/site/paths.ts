// A path names a file from the site's root, with no leading slash. Links are relative, so the root can be anywhere.
import { posix } from 'node:path';
import { fileURLToPath } from 'node:url';

export const REPOSITORY = fileURLToPath(new URL('../../', import.meta.url));

export const FRONT_PAGE = 'index.html';
export const MANUAL_INDEX = 'docs/README.md';

/** The link on the page `from` that leads to `to`. */
export const linkTo = (from: string, to: string): string => posix.relative(posix.dirname(`/${from}`), `/${to}`);

/** The page that shows a markdown file. A README is its folder's index. */
export const pageOf = (source: string): string =>
  source.replace(/(^|\/)README\.md$/, '$1index.md').replace(/md$/, 'html');

export const blockSource = (name: string): string => `blocks/${name}.md`;
