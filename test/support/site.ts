// A browser, and a loopback site that serves the built kit beside a test's own pages.
import assert from 'node:assert/strict';
import { readFile } from 'node:fs/promises';
import { extname } from 'node:path';
import { after } from 'node:test';
import { chromium } from 'playwright';
import { EXAMPLES } from '../../demo/gallery-examples.js';
import { handleDemoRequest } from '../../demo/server/routes.js';
import { launchOptions } from '../../scripts/find-chrome.js';
import { serve } from './serve.js';

const TYPES = { '.js': 'text/javascript', '.mjs': 'text/javascript', '.css': 'text/css', '.svg': 'image/svg+xml' };

export const MODULE = '<script type="module" src="/dist/cdn/outkit.js"></script>';

const browser = await chromium.launch(launchOptions());
after(() => browser.close());

/** `routes` maps the start of a path to a handler, or a whole path to its text. Other paths are files of the project. */
export function site(context, routes = {}, headers = {}) {
  return serve(context, async (request, response) => {
    const { pathname } = new URL(request.url, 'http://localhost');
    const [, route] =
      Object.entries(routes).find(([path, to]) =>
        typeof to === 'string' ? pathname === path : pathname.startsWith(path),
      ) ?? [];
    if (typeof route === 'function') return route(request, response);
    if (pathname === '/api/stream') return handleDemoRequest(request, response);
    const body = route ?? (await readFile(`.${pathname}`).catch(() => {}));
    const type = `${TYPES[extname(pathname)] ?? 'text/html'}; charset=utf-8`;
    response
      .writeHead(body ? 200 : 404, { 'content-type': type, 'access-control-allow-origin': '*', ...headers })
      .end(body);
  });
}

/** A page at `url`. An error that nothing catches fails the test. */
export async function visit(context, url, options) {
  const session = await browser.newContext(options);
  const page = await session.newPage();
  const errors = [];
  page.on('pageerror', (error) => errors.push(error.message));
  context.after(async () => {
    await session.close();
    assert.deepEqual(errors, []);
  });
  await page.goto(url);
  return page;
}

export async function openPage(context, body, { routes, headers, ...options } = {}) {
  return visit(
    context,
    await site(context, { '/': `<!doctype html><html lang="en"><title>Test</title>${body}`, ...routes }, headers),
    options,
  );
}

export const textsOf = async (locator) => (await locator.allInnerTexts()).map((text) => text.trim());

export const EVERY_BLOCK = [
  ...EXAMPLES.map(({ block }) => block),
  String.raw`$$\frac{a}{b} + {}_n\pmb{x} = \boxed{\sqrt{2}}$$`,
];

/** Shows every block in the renderer that `scope` holds, and checks that each has drawn, its lazy parts too. */
export async function showEverything(scope) {
  const answer = scope.locator('outkit-renderer');
  await answer.evaluate(async (element, blocks) => {
    await Object.assign(element, { blocks }).flush();
  }, EVERY_BLOCK);
  const counts = ['.skeleton, outkit-math:not(:has(math))', '.plot', 'math', 'outkit-form form', 'pre .comment'].map(
    (selector) => answer.locator(selector).count(),
  );
  assert.deepEqual(await Promise.all(counts), [0, 8, 2, 1, 1]);
}
