// The built package, reached as a user reaches it: through `exports`, `bin` and `dist/cdn`.
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { fileURLToPath } from 'node:url';
import { chromium } from 'playwright';
import { launchOptions } from '../../../scripts/find-chrome.js';

export const ROOT = new URL('../../../', import.meta.url);
export const PACKAGE = JSON.parse(readFileSync(new URL('package.json', ROOT), 'utf8'));
export const COMMAND = fileURLToPath(new URL(PACKAGE.bin.outkit, ROOT));

export const SCRIPTS = {
  module: '<script type="module" src="/dist/cdn/outkit.js"></script>',
  classic: '<script src="/dist/cdn/outkit.global.js"></script>',
};

const HELPERS = `<script type="module">
  import * as helpers from '/test/released/support/page.js';
  Object.assign(window, { helpers });
</script>`;

/** Serves `handler` on a free loopback port. */
export async function listen(handler) {
  const server = createServer(handler).listen(0, '127.0.0.1');
  await once(server, 'listening');
  return { origin: `http://127.0.0.1:${server.address().port}`, close: () => server.close().closeAllConnections() };
}

async function serveKit({ url }, response) {
  const script = SCRIPTS[url.slice(1)];
  if (script) {
    response.writeHead(200, { 'content-type': 'text/html; charset=utf-8' });
    response.end(`<!doctype html><html lang="en"><title>Released</title>${script}${HELPERS}<body>`);
    return;
  }
  const file = await readFile(new URL(`.${url}`, ROOT)).catch(() => undefined);
  response.writeHead(file ? 200 : 404, { 'content-type': 'text/javascript' }).end(file);
}

/** Starts a browser. `open(build)` gives an empty page with one of `SCRIPTS`, and with page.js as `helpers`. */
export async function startBrowser() {
  const site = await listen(serveKit);
  const browser = await chromium.launch(launchOptions());
  return {
    async open(build = 'module') {
      const page = await browser.newPage({ locale: 'en-US', timezoneId: 'UTC', reducedMotion: 'reduce' });
      page.setDefaultTimeout(15_000);
      await page.goto(`${site.origin}/${build}`);
      return page;
    },
    async close() {
      await browser.close();
      site.close();
    },
  };
}
