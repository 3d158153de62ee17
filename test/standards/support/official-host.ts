// Shows an MCP App in Chromium under the official `AppBridge`, with the specification's default policy.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import Ajv from 'ajv/dist/2020.js';
import { bundle } from '../../../scripts/bundle.js';
import { openPage } from '../../support/site.js';

const POLICY =
  "default-src 'none'; script-src 'self' 'unsafe-inline'; style-src 'self' 'unsafe-inline'; img-src 'self' data:; " +
  "media-src 'self' data:; connect-src 'none'; object-src 'none'; frame-src 'none'; base-uri 'self'";

const [{ code: BRIDGE }] = await bundle({ entry: 'test/standards/support/bridge-page.js', format: 'iife' });

const schemaPath = createRequire(import.meta.url).resolve('@modelcontextprotocol/ext-apps/schema.json');
const { $defs } = JSON.parse(readFileSync(schemaPath, 'utf8'));
const ajv = new Ajv({ strict: false, validateFormats: false });

/** Fails unless the official schema's definition `name` accepts `value`. */
export function assertFits(name, value) {
  assert.ok(ajv.validate($defs[name], value), `${name}: ${ajv.errorsText()}`);
}

function assertOfficialMessage({ method, params }) {
  const name = Object.keys($defs).find((each) => $defs[each].properties?.method?.const === method);
  assert.ok(name, `The schema has no method ${method}`);
  assertFits(name, { method, params });
}

/** A warm palette in the form that hosts give: `light-dark()` pairs, and lines that let the background through. */
export const VARIABLES = {
  '--color-background-primary': 'light-dark(#fffefb, #31302d)',
  '--color-background-secondary': 'light-dark(#f6f4ec, #272623)',
  '--color-background-tertiary': 'light-dark(#f0eee6, #161514)',
  '--color-text-primary': 'light-dark(rgb(24, 22, 20), rgb(249, 247, 242))',
  '--color-text-secondary': 'light-dark(#46443f, #c4c1b7)',
  '--color-text-info': 'light-dark(#3064ab, #82abdf)',
  '--color-text-success': 'light-dark(#285c1b, #7cba4a)',
  '--color-text-warning': 'light-dark(#5c4a17, #d2a143)',
  '--color-text-danger': 'light-dark(#812e2a, #ef8a86)',
  '--color-border-tertiary': 'light-dark(rgba(30, 30, 30, 0.15), rgba(220, 220, 210, 0.15))',
  '--font-sans': '"Host Sans", sans-serif',
  '--font-text-md-size': '16px',
  '--border-radius-md': '10px',
};

/**
 * Each test that uses this also fails if the app makes a request, breaks the policy, or sends a message that the official
 * schema refuses.
 */
export async function hostApp(context, html, options = {}) {
  const { sandbox = 'allow-scripts', allow = '', hostContext = {}, viewport } = options;
  const { capabilities = { openLinks: {}, downloadFile: {}, message: { text: {} } } } = options;
  const violations = [];
  const requests = [];
  const calls = [];
  const routes = {
    '/bridge.js': BRIDGE,
    '/app': (_request, response) =>
      response.writeHead(200, { 'content-type': 'text/html', 'content-security-policy': POLICY }).end(html),
  };
  const page = await openPage(context, '<body style="margin: 0"><script src="/bridge.js"></script>', {
    routes,
    viewport,
  });
  await page.exposeFunction('keep', (message) => message.method && calls.push(message));
  await page.evaluate(() => addEventListener('message', ({ data }) => window.keep(data)));
  page.on('request', (request) => requests.push(new URL(request.url()).pathname));
  page.on('console', (line) => /Content.Security.Policy|sandbox/i.test(line.text()) && violations.push(line.text()));
  context.after(() => {
    assert.deepEqual({ requests, violations }, { requests: ['/app'], violations: [] });
    calls.forEach(assertOfficialMessage);
  });
  await page.evaluate((settings) => window.Outkit.start(settings), { sandbox, allow, capabilities, hostContext });

  const paramsOf = (method) =>
    page.evaluate(
      (name) => window.Outkit.sent.filter((each) => each.method === name).map((each) => each.params),
      method,
    );
  return {
    page,
    app: page.frames()[1],
    /** Calls a method of the bridge, such as `sendToolInput`. */
    bridge: (method, params) =>
      page.evaluate(([name, value]) => window.Outkit.state.bridge[name](value), [method, params]),
    refuse: (refuses) => page.evaluate((value) => (window.Outkit.state.refuses = value), refuses),
    paramsOf,
    /** Waits until the app has sent `method` `count` times, and gives the params of each. */
    async received(method, count = 1) {
      await page.waitForFunction(
        ([name, least]) => window.Outkit.sent.filter((each) => each.method === name).length >= least,
        [method, count],
      );
      return paramsOf(method);
    },
  };
}
