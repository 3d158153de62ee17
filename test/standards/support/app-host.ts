// A page that hosts MCP Apps, an official server behind it, and apps that are built on the official `App` class.
import { resolve } from 'node:path';
import { Client, InMemoryTransport } from '@modelcontextprotocol/client';
import { Server } from '@modelcontextprotocol/server';
import { bundle } from '../../../scripts/bundle.js';
import { serve } from '../../support/serve.js';
import { MODULE, openPage, site } from '../../support/site.js';

export const PACKAGES = resolve('test/standards/node_modules/@modelcontextprotocol');

const [{ code: APP_SDK }] = await bundle({
  entry: `${PACKAGES}/ext-apps/dist/src/app-with-deps.js`,
  format: 'iife',
  output: { name: 'Official' },
});

/** The page of an app. It has `app`, and notes in `heard` all that the host tells it. `script` runs before it connects. */
export function appPage({ body = '<h1>Hello from the app</h1>', script = '', connected = '' } = {}) {
  return `<!doctype html><html lang="en"><title>App</title><body>${body}
    <script>${APP_SDK.replaceAll('</script', '<\\/script').replaceAll('<!--', '<\\x21--')}</script>
    <script type="module">
      const app = (window.app = new Official.App({ name: 'Test', version: '1' }));
      const heard = (window.heard = []);
      app.ontoolinputpartial = (params) => heard.push(['partial', params.arguments]);
      app.ontoolinput = (params) => heard.push(['input', params.arguments]);
      app.ontoolresult = (result) => heard.push(['result', result]);
      app.ontoolcancelled = () => heard.push(['cancelled']);
      ${script}
      await app.connect();
      window.isConnected = true;
      ${connected}
    </script>`;
}

export const URI = 'ui://test/app';
export const RESULT = { content: [{ type: 'text', text: 'Sunny' }], structuredContent: { degrees: 21 } };

const tool = (name, ui) => ({ name, inputSchema: { type: 'object' }, _meta: { ui } });

const TOOLS = [
  tool('lookup', {}),
  tool('refresh', { visibility: ['app'] }),
  tool('wipe', { visibility: ['model'] }),
  tool('get_weather', { resourceUri: URI }),
];

/** An official client of an official server, which lists one tool on each page. `calls` are those that reached it. */
async function connect(context, pages, ui) {
  const calls = [];
  const server = new Server({ name: 'Test', version: '1' }, { capabilities: { tools: {}, resources: {} } });
  server.setRequestHandler('tools/list', ({ params }) => {
    const index = Number(params?.cursor ?? 0);
    return { tools: [TOOLS[index]], nextCursor: index + 1 < TOOLS.length ? String(index + 1) : undefined };
  });
  server.setRequestHandler('tools/call', ({ params: { name, arguments: input } }) => {
    calls.push({ name, arguments: input });
    return RESULT;
  });
  server.setRequestHandler('resources/read', ({ params: { uri } }) => {
    if (!pages[uri]) throw new Error('The disk is on fire');
    return { contents: [{ uri, mimeType: 'text/html;profile=mcp-app', text: pages[uri], _meta: { ui } }] };
  });
  const client = new Client({ name: 'Host', version: '1' });
  const [near, far] = InMemoryTransport.createLinkedPair();
  await Promise.all([server.connect(far), client.connect(near)]);
  context.after(() => client.close());
  return { client, calls };
}

/** Gives the page `mcp`, and notes its events in `interactions` and `errors`. */
const equipment = (sandbox) => `<script>
  const method = (name) => (params) => askClient(name, params);
  const client = { listTools: method('listTools'), readResource: method('readResource'), callTool: method('callTool') };
  Object.assign(window, { mcp: { client, sandbox: '${sandbox}' }, interactions: [], errors: [] });
  addEventListener('outkit-interaction', ({ detail }) => interactions.push(detail));
  addEventListener('outkit-error', ({ detail }) => errors.push(detail.error.message));
</script>`;

export const sandboxFor = async (context) => `${await site(context)}/dist/cdn/sandbox.html`;

/** Opens `markup`. `pages` are the server's resources by address, and `ui` is the `_meta.ui` of each. */
export async function openHost(
  context,
  markup,
  { html = appPage(), pages = { [URI]: html }, ui, kit = MODULE, ...options } = {},
) {
  const { client, calls } = await connect(context, pages, ui);
  const page = await openPage(context, equipment(await sandboxFor(context)) + kit + markup, options);
  await page.exposeFunction('askClient', (name, params) => client[name](params));
  return { page, calls, pages };
}

/** The frame of the app in the `index`th `<outkit-mcp-app>`, once that app has connected. */
export async function appIn(page, index = 0) {
  const element = page.locator('outkit-mcp-app').nth(index);
  await element.locator('.ready').waitFor({ state: 'attached' });
  const root = await element.frameLocator('iframe').frameLocator('iframe').locator('html').elementHandle();
  return root.ownerFrame();
}

/** Opens one `<outkit-mcp-app>` with `properties`. It does not wait for the app. */
export async function openElement(context, properties = {}, options = {}) {
  const host = await openHost(context, `<main><outkit-mcp-app uri="${URI}"></outkit-mcp-app></main>`, options);
  const element = host.page.locator('outkit-mcp-app');
  const assign = (values) => element.evaluate((target, given) => void Object.assign(target, given), values);
  await element.evaluate((target, given) => void Object.assign(target, window.mcp, given), properties);
  return { ...host, element, assign };
}

export async function openApp(context, properties, options) {
  const host = await openElement(context, properties, options);
  return { ...host, app: await appIn(host.page) };
}

/** Resolves to what `check` gives in `frame` once that is truthy. It polls by time, since a frame off screen is not drawn. */
export async function until(frame, check, value) {
  for (let tries = 0; tries < 600; tries++) {
    const outcome = await frame.evaluate(check, value);
    if (outcome) return outcome;
    await new Promise((resolve) => setTimeout(resolve, 50));
  }
  throw new Error(`This never held: ${check}`);
}

/** All that the app has been told of its call, once the last is of this `kind`. */
export const heardUpTo = (app, kind) => until(app, (last) => window.heard.at(-1)?.[0] === last && window.heard, kind);

/** A server of the test's own that notes the path of each request, and allows every origin. */
export async function witness(context) {
  const paths = [];
  const origin = await serve(context, (request, response) => {
    paths.push(request.url);
    response.writeHead(200, { 'access-control-allow-origin': '*' }).end('0');
  });
  return { origin, paths };
}
