// Two pages that the package's build writes, and that the demo of MCP Apps needs without a build.
import type { Plugin } from 'vite';
import { mcpPage } from '../../scripts/mcp-page.js';
import { sandboxPage } from '../../scripts/sandbox-page.js';

const PAGE_MODULE = '#mcp-page';
const RESOLVED = '\0mcp-page';

/** Serves `sandbox.html` as it is, without the scripts that Vite adds to a page, and gives the module of the kit's own app. */
export function mcpPages(): Plugin {
  return {
    name: 'mcp-pages',
    enforce: 'pre',
    resolveId: (id) => (id === PAGE_MODULE ? RESOLVED : undefined),
    load: async (id) => (id === RESOLVED ? `export const html = ${JSON.stringify(await mcpPage())};` : undefined),
    configureServer({ middlewares }) {
      let page: Promise<string> | undefined;
      middlewares.use('/sandbox.html', (_request, response, next) => {
        page ??= sandboxPage();
        page.then((text) => response.writeHead(200, { 'content-type': 'text/html; charset=utf-8' }).end(text), next);
      });
    },
    async generateBundle() {
      this.emitFile({ type: 'asset', fileName: 'sandbox.html', source: await sandboxPage() });
    },
  };
}
