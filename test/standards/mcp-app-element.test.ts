// `<outkit-mcp-app>` alone, with apps that are built on the official `App` class.
import assert from 'node:assert/strict';
import { readFile } from 'node:fs/promises';
import { describe, it } from 'node:test';
import { bundle } from '../../scripts/bundle.js';
import { appIn, appPage, heardUpTo, openApp, openElement, RESULT, until, URI } from './support/app-host.js';

const CALL = { input: { city: 'Bled' }, result: RESULT };
const WHOLE_CALL = [
  ['input', CALL.input],
  ['result', RESULT],
];
const heightOf = (element, pixels) => until(element, (target, wanted) => target.offsetHeight === wanted, pixels);
const contextOf = (app) => app.evaluate(() => window.app.getHostContext());

describe('a bare tag', () => {
  it('runs with the CDN module', async (context) => {
    const { app } = await openApp(context, CALL);
    assert.deepEqual(await heardUpTo(app, 'result'), WHOLE_CALL);
  });

  it('runs with the classic script', async (context) => {
    const { app } = await openApp(context, CALL, { kit: '<script src="/dist/cdn/outkit.global.js"></script>' });
    assert.deepEqual(await heardUpTo(app, 'result'), WHOLE_CALL);
  });

  it('runs with the root import', async (context) => {
    const [{ code }] = await bundle({
      entry: 'dist/components/index.js',
      format: 'es',
      output: { codeSplitting: false },
    });
    const kit = '<script type="module" src="/root.js"></script>';
    const { app } = await openApp(context, CALL, { kit, routes: { '/root.js': code } });
    assert.deepEqual(await heardUpTo(app, 'result'), WHOLE_CALL);
  });
});

describe('the life of an app', () => {
  it('has partial input and then a cancellation', async (context) => {
    const { app, assign } = await openApp(context, { streaming: true, input: { city: 'B' }, result: null });
    await assign({ input: { city: 'Bl' } });
    await assign({ cancelled: true });
    assert.deepEqual(await heardUpTo(app, 'cancelled'), [
      ['partial', { city: 'B' }],
      ['partial', { city: 'Bl' }],
      ['cancelled'],
    ]);
  });

  it('ends with a teardown, in which it can still call a tool, before the next app starts', async (context) => {
    const script = `app.onteardown = async () => (await app.callServerTool({ name: 'refresh', arguments: { heard } }), {});`;
    const pages = { [URI]: appPage({ script }), 'ui://test/next': appPage({ body: 'The next app' }) };
    const { element, app, assign, calls } = await openApp(context, CALL, { pages });
    await heardUpTo(app, 'result');
    await assign({ uri: 'ui://test/next', input: { city: 'Piran' } });
    await element.frameLocator('iframe').frameLocator('iframe').getByText('The next app').waitFor();
    assert.deepEqual(calls, [{ name: 'refresh', arguments: { heard: WHOLE_CALL } }]);
  });

  it('ends with a teardown when the element is removed', async (context) => {
    const witnessed = [];
    const routes = { '/bye': (request, response) => (witnessed.push(request.url), response.end()) };
    const script = `app.onteardown = () => (navigator.sendBeacon(window.farewell), {});`;
    const ui = { csp: { connectDomains: ['http://127.0.0.1:*'] } };
    const { page, element, app } = await openApp(context, CALL, { html: appPage({ script }), ui, routes });
    await app.evaluate((url) => (window.farewell = url), new URL('/bye', page.url()).href);
    await element.evaluate((target) => target.remove());
    await until({ evaluate: () => witnessed.length });
    assert.deepEqual(witnessed, ['/bye']);
  });

  it('begins again, with its call and its saved state, when the element is moved', async (context) => {
    const { page, element, app } = await openApp(context, CALL);
    await app.evaluate(() => window.app.setViewState({ tab: 2 }));
    await element.evaluate((target) => document.body.append(target));
    await element.frameLocator('iframe').frameLocator('iframe').getByText('Hello').waitFor();
    const moved = await appIn(page);
    assert.notEqual(moved, app);
    assert.deepEqual(await heardUpTo(moved, 'result'), WHOLE_CALL);
    assert.deepEqual((await contextOf(moved)).viewState, { tab: 2 });
  });

  it('is reported if it has not started in time, and shows if it still does', async (context) => {
    const script = 'await new Promise((resolve) => (window.release = resolve));';
    const { page, element, assign } = await openElement(context, { ...CALL, uri: '' }, { html: appPage({ script }) });
    await page.clock.install();
    await assign({ uri: URI });
    const root = element.frameLocator('iframe').frameLocator('iframe').locator('html');
    await until(root, () => !!window.release);
    await page.clock.fastForward(10_000);
    await element.getByRole('alert').getByText('It did not start within 10 seconds').waitFor();
    await root.evaluate(() => window.release());
    assert.deepEqual(await heardUpTo(await appIn(page), 'result'), WHOLE_CALL);
    assert.equal(await element.getByRole('alert').count(), 0);
  });
});

describe('what an app is told of the page', () => {
  it('follows the theme and the tokens', async (context) => {
    const { page, app } = await openApp(context);
    assert.equal((await contextOf(app)).theme, 'light');
    await page.addStyleTag({ content: 'html { color-scheme: dark; --outkit-text-dark: rgb(200, 210, 220) }' });
    await until(app, () => window.app.getHostContext().theme === 'dark');
    assert.equal((await contextOf(app)).styles.variables['--color-text-primary'], 'rgb(200, 210, 220)');
  });

  it('follows the language and the width', async (context) => {
    const { element, app } = await openApp(context, {}, { ui: { prefersBorder: false } });
    await element.evaluate((target) => Object.assign(target, { lang: 'de', style: 'width: 300px' }));
    await until(app, () => window.app.getHostContext().locale === 'de');
    assert.deepEqual((await contextOf(app)).containerDimensions, { width: 300, maxHeight: 2000 });
  });
});

describe('the room that an app gets', () => {
  it('is the height that it reports, up to the limit', async (context) => {
    const html = appPage({ body: '<style>body { margin: 0; height: 123px }</style>' });
    const { element, app } = await openApp(context, { maxHeight: 400 }, { html, ui: { prefersBorder: false } });
    await heightOf(element, 123);
    await app.evaluate(() => (document.body.style.height = '90000px'));
    await heightOf(element, 400);
  });

  it('is the whole screen at its request until Escape, and it does not load again', async (context) => {
    const body = `<button onclick="app.requestDisplayMode({ mode: 'fullscreen' })">Grow</button>`;
    const { page, app } = await openApp(context, { label: 'Weather' }, { html: appPage({ body }) });
    await app.getByRole('button').click();
    await until(app, () => window.app.getHostContext().displayMode === 'fullscreen');
    const dialog = page.getByRole('dialog', { name: 'Weather' });
    assert.deepEqual(await dialog.boundingBox(), { x: 0, y: 0, ...page.viewportSize() });
    await page.keyboard.press('Escape');
    await until(app, () => window.app.getHostContext().displayMode === 'inline');
    assert.equal(await dialog.count(), 0);
  });
});

describe('an app’s own controls', () => {
  it('can submit a form', async (context) => {
    const body = `<form onsubmit="window.isSent = true"><button>Go</button></form>`;
    const { app } = await openApp(context, {}, { html: appPage({ body }) });
    await app.getByRole('button').click({ noWaitAfter: true });
    await until(app, () => window.isSent && window.isConnected);
  });

  it('can follow a plain link to a place in the app', async (context) => {
    const { app } = await openApp(
      context,
      {},
      { html: appPage({ body: '<a href="#end">Down</a><p id="end">End</p>' }) },
    );
    await app.getByRole('link').click();
    await until(app, () => document.querySelector(':target') && window.isConnected);
  });

  it('can save a file through the host', async (context) => {
    const { page, app } = await openApp(context);
    const saved = page.waitForEvent('download');
    const resource = { uri: 'file:///bytes.bin', mimeType: 'application/octet-stream', blob: 'AP8Q' };
    await app.evaluate((resource) => window.app.downloadFile({ contents: [{ type: 'resource', resource }] }), resource);
    const file = await saved;
    assert.equal(file.suggestedFilename(), 'bytes.bin');
    assert.deepEqual([...(await readFile(await file.path()))], [0, 255, 16]);
  });
});
