// Hands the site's files to Vite. No page is a file on disk.
import type { IncomingMessage, ServerResponse } from 'node:http';
import { extname, join, posix } from 'node:path';
import { normalizePath, type Plugin, type ViteDevServer } from 'vite';
import { siteFiles, type SiteFiles } from './files.ts';
import { REPOSITORY } from './paths.ts';

const ROOT = normalizePath(join(REPOSITORY, 'demo'));
const DOCS = normalizePath(join(REPOSITORY, 'docs'));

const CONTENT_TYPES: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.json': 'application/json',
  '.png': 'image/png',
  '.svg': 'image/svg+xml',
};

/** Vite's own modules, and the site's scripts and styles. */
const IS_FOR_VITE = /^\/(@|node_modules\/)|\.(ts|js|css)$/;

const isPage = (path: string): boolean => path.endsWith('.html');

/** Tells whether it has answered. The manual is read for each request, so an edit shows at once. */
async function answer(server: ViteDevServer, request: IncomingMessage, response: ServerResponse): Promise<boolean> {
  const { pathname } = new URL(request.url ?? '/', 'http://localhost');
  if (IS_FOR_VITE.test(pathname)) return false;
  const path = pathname.replace(/\/$/, '/index.html').slice(1);
  const content = await siteFiles().get(path)?.();
  if (content === undefined) return false;
  const body = isPage(path) ? await server.transformIndexHtml(`/${path}`, String(content)) : content;
  response.writeHead(200, { 'content-type': CONTENT_TYPES[extname(path)] ?? 'text/plain; charset=utf-8' }).end(body);
  return true;
}

export function serveSite(): Plugin {
  return {
    name: 'serve-site',
    apply: 'serve',
    configureServer(server) {
      server.watcher.add(DOCS).on('all', (_event, path) => {
        if (normalizePath(path).startsWith(DOCS)) server.ws.send({ type: 'full-reload' });
      });
      // Vite checks the request's host first, and the function that is returned runs after that.
      return () => {
        server.middlewares.use((request, response, next) => {
          answer(server, request, response).then((isAnswered) => isAnswered || next(), next);
        });
      };
    },
  };
}

export function buildSite(): Plugin {
  let files: SiteFiles;
  const pageAt = (id: string): ReturnType<SiteFiles['get']> =>
    isPage(id) ? files.get(posix.relative(ROOT, id)) : undefined;
  return {
    name: 'build-site',
    apply: 'build',
    enforce: 'pre',
    config() {
      files = siteFiles();
      const input = [...files.keys()].filter(isPage).map((path) => posix.join(ROOT, path));
      return { build: { rolldownOptions: { input } } };
    },
    resolveId: (id) => (pageAt(id) ? id : undefined),
    async load(id) {
      const page = await pageAt(id)?.();
      return page && String(page);
    },
    async generateBundle() {
      for (const [fileName, make] of files) {
        if (!isPage(fileName)) this.emitFile({ type: 'asset', fileName, source: await make() });
      }
    },
  };
}
