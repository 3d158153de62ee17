// The site's static build, served as plain files under a nested path.
import { execFile } from 'node:child_process';
import { mkdtemp, readdir, readFile, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { extname, join } from 'node:path';
import { after } from 'node:test';
import { promisify } from 'node:util';
import { serve } from './serve.js';
import { visit } from './site.js';

const BASE_PATH = '/team/kit/v1/';
const TYPES = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css', '.svg': 'image/svg+xml' };

const folder = await mkdtemp(join(tmpdir(), 'outkit-site-'));
after(() => rm(folder, { recursive: true }));
await promisify(execFile)('npm', ['run', 'build:site', '--', '--outDir', folder, '--logLevel', 'error']);

const origin = await serve({ after }, async (request, response) => {
  const path = new URL(request.url, 'http://localhost').pathname.replace(/\/$/, '/index.html');
  const isFile = request.method === 'GET' && path.startsWith(BASE_PATH);
  const body = isFile && (await readFile(join(folder, path.slice(BASE_PATH.length))).catch(() => {}));
  if (!body) return response.writeHead(404).end();
  const type = `${TYPES[extname(path)] ?? 'text/plain'}; charset=utf-8`;
  response.writeHead(200, { 'content-type': type, 'cache-control': 'max-age=600' }).end(body);
});

export const ROOT = origin + BASE_PATH;
export const FILES = (await readdir(folder, { recursive: true })).map((path) => path.replaceAll('\\', '/'));
export const PAGES = FILES.filter((path) => path.endsWith('.html'));

export const fileText = (path) => readFile(join(folder, path), 'utf8');

/** The page at `path`, and the list of its requests that fail or that leave the site. */
export async function openSite(context, path, options) {
  const page = await visit(context, 'about:blank', { reducedMotion: 'reduce', ...options });
  const failures = [];
  page.on(
    'request',
    (request) => /^http/.test(request.url()) && !request.url().startsWith(ROOT) && failures.push(request.url()),
  );
  page.on('response', (response) => response.status() >= 400 && failures.push(response.url()));
  await page.goto(ROOT + path);
  return { page, failures };
}

/** Waits until the fonts and the kit's elements have loaded and drawn. */
export const settled = (page) =>
  page.evaluate(async () => {
    await document.fonts.ready;
    await Promise.all(
      [...document.querySelectorAll('outkit-renderer, outkit-chat')].map((element) => element.flush?.()),
    );
  });
