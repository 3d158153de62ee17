// What an MCP App must not be able to do. Every server that these apps try to reach is one that the test has started.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { appIn, appPage, heardUpTo, openApp, openElement, openHost, RESULT, URI, witness } from './support/app-host.js';

const veto = (page) => page.evaluate(() => addEventListener('outkit-interaction', (event) => event.preventDefault()));
const actionsOn = (page) => page.evaluate(() => window.interactions.map(({ action }) => action));
const callTool = (app, name) =>
  app.evaluate(
    (name) => window.app.callServerTool({ name, arguments: { id: 7 } }).catch(({ message }) => message),
    name,
  );

describe('the sandbox setting', () => {
  const FAULTS = {
    '': /"sandbox" is missing/,
    '/dist/cdn/sandbox.html': /"sandbox" is on the page's own origin/,
    'data:text/html,x': /is no http or https URL/,
  };
  for (const [sandbox, fault] of Object.entries(FAULTS)) {
    it(`is refused as "${sandbox}", and no frame is made`, async (context) => {
      const { page, element } = await openElement(context, { sandbox });
      await element.getByRole('alert').getByText(fault).waitFor();
      assert.match(await page.evaluate(() => window.errors.join()), fault);
      assert.equal(page.frames().length, 1);
    });
  }
});

describe('the network', () => {
  /** Tries each kind of request, and resolves when all have ended one way or the other. */
  const reach = (app, origin) =>
    app.evaluate(async (origin) => {
      const loads = Object.entries({ img: 'src', script: 'src', link: 'href', iframe: 'src' }).map(([tag, key]) => {
        const element = Object.assign(document.createElement(tag), { [key]: `${origin}/${tag}`, rel: 'stylesheet' });
        document.body.append(element);
        return new Promise((resolve) => ['load', 'error'].forEach((end) => element.addEventListener(end, resolve)));
      });
      await Promise.allSettled([...loads, fetch(`${origin}/fetch`)]);
    }, origin);

  it('is closed to an app that declares nothing', async (context) => {
    const { origin, paths } = await witness(context);
    await reach((await openApp(context)).app, origin);
    assert.deepEqual(paths, []);
  });

  it('is open only to each declared domain, for what it was declared for', async (context) => {
    const [api, files, frames, other] = await Promise.all([1, 2, 3, 4].map(() => witness(context)));
    const csp = { connectDomains: [api.origin], resourceDomains: [files.origin], frameDomains: [frames.origin] };
    const { app } = await openApp(context, {}, { ui: { csp } });
    for (const { origin } of [api, files, frames, other]) await reach(app, origin);
    assert.deepEqual(api.paths, ['/fetch']);
    assert.deepEqual(files.paths.sort(), ['/img', '/link', '/script']);
    assert.deepEqual(frames.paths, ['/iframe']);
    assert.deepEqual(other.paths, []);
  });

  it('is not opened by an entry that is no domain', async (context) => {
    const { origin, paths } = await witness(context);
    const entries = ['*', 'http:', `https://a.invalid ${origin}`, `https://a.invalid; frame-src ${origin}`];
    const { app } = await openApp(context, {}, { ui: { csp: { connectDomains: entries, resourceDomains: entries } } });
    await reach(app, origin);
    assert.deepEqual(paths, []);
  });

  it('cannot be reached by a form, a new window or a navigation', async (context) => {
    const { origin, paths } = await witness(context);
    const { app, page } = await openApp(
      context,
      {},
      { html: appPage({ body: `<form action="${origin}/form"></form>` }) },
    );
    const left = page.waitForEvent('framenavigated');
    await app.evaluate((origin) => {
      document.forms[0].submit();
      open(`${origin}/window`);
      for (const target of [top, parent, window]) {
        try {
          target.location = `${origin}/navigation`;
        } catch {
          // The sandbox refuses the first two at once.
        }
      }
    }, origin);
    assert.equal(await left, app);
    assert.deepEqual(paths, []);
  });
});

describe('the page and other apps', () => {
  async function openTwo(context) {
    const { page, calls } = await openHost(context, `<outkit-mcp-app uri="${URI}"></outkit-mcp-app>`.repeat(2));
    await page.locator('outkit-mcp-app').evaluateAll((all) => all.forEach((each) => Object.assign(each, window.mcp)));
    return { page, calls, first: await appIn(page, 0), second: await appIn(page, 1) };
  }

  it('cannot be read, and nor can any storage', async (context) => {
    const { first } = await openTwo(context);
    const outcomes = await first.evaluate(() =>
      [() => top.document, () => parent.document, () => localStorage, () => document.cookie].map((read) => {
        try {
          return String(read());
        } catch (error) {
          return error.name;
        }
      }),
    );
    assert.deepEqual(outcomes, Array(4).fill('SecurityError'));
    assert.equal(await first.evaluate(() => window.origin), 'null');
  });

  it('hear nothing of one app’s call', async (context) => {
    const { page, first, second } = await openTwo(context);
    await page
      .locator('outkit-mcp-app')
      .first()
      .evaluate((element) => void (element.input = { secret: 1 }));
    await heardUpTo(first, 'input');
    await callTool(second, 'lookup');
    assert.deepEqual(await second.evaluate(() => window.heard), []);
  });

  it('ignore a message that goes round the sandbox page, or poses as it', async (context) => {
    const { first, calls } = await openTwo(context);
    await first.evaluate(() => {
      top.postMessage({ jsonrpc: '2.0', id: 'x', method: 'tools/call', params: { name: 'refresh' } }, '*');
      const params = { html: 'Replaced', csp: {} };
      parent.postMessage({ jsonrpc: '2.0', method: 'ui/notifications/sandbox-resource-ready', params }, '*');
      parent.postMessage({ jsonrpc: '2.0', method: 'ui/notifications/sandbox-proxy-ready' }, '*');
    });
    await callTool(first, 'lookup');
    assert.deepEqual(
      calls.map(({ name }) => name),
      ['lookup'],
    );
    assert.equal(first.parentFrame().childFrames().length, 1);
  });
});

describe('an app’s call of a tool', () => {
  it('reaches a tool that is visible to apps, on whichever page of the list', async (context) => {
    const { app, calls } = await openApp(context);
    assert.deepEqual(await callTool(app, 'refresh'), RESULT);
    assert.deepEqual(calls, [{ name: 'refresh', arguments: { id: 7 } }]);
  });

  it('is refused for the model’s own tool, and for one that is not listed', async (context) => {
    const { app, calls } = await openApp(context);
    for (const name of ['wipe', 'unlisted']) assert.match(await callTool(app, name), /There is no tool/);
    assert.deepEqual(calls, []);
  });

  it('is put to the page, which can veto it', async (context) => {
    const { page, app, calls } = await openApp(context);
    await veto(page);
    assert.match(await callTool(app, 'refresh'), /The page refused/);
    const [{ component, action, data }] = await page.evaluate(() => window.interactions);
    assert.deepEqual([component, action, data.name, data.arguments], ['mcp-app', 'call-tool', 'refresh', { id: 7 }]);
    assert.deepEqual(calls, []);
  });
});

describe('an app’s link', () => {
  const open = (app, url) => app.evaluate((url) => window.app.openLink({ url }), url);

  it('opens in a new tab that has no opener and no referrer, also as a plain link', async (context) => {
    const { origin } = await witness(context);
    const { page, app } = await openApp(
      context,
      {},
      { html: appPage({ body: `<a href="${origin}/there">There</a>` }) },
    );
    const opened = page.context().waitForEvent('page');
    await app.getByRole('link').click();
    const tab = await opened;
    await tab.waitForURL(`${origin}/there`);
    assert.deepEqual(await tab.evaluate(() => [opener, document.referrer]), [null, '']);
  });

  it('is refused unless it is an absolute address of a kind that the kit links', async (context) => {
    const { page, app } = await openApp(context);
    for (const url of ['javascript:void 0', 'data:text/html,x', '/account/delete']) {
      assert.deepEqual(await open(app, url), { isError: true });
    }
    assert.deepEqual(await actionsOn(page), []);
  });

  it('can be vetoed by the page', async (context) => {
    const { origin } = await witness(context);
    const { page, app } = await openApp(context);
    await veto(page);
    assert.deepEqual(await open(app, origin), { isError: true });
    assert.deepEqual(await actionsOn(page), ['open-link']);
    assert.equal(page.context().pages().length, 1);
  });
});

describe('an app that asks for too much', () => {
  it('gets a few messages through, and is refused the rest', async (context) => {
    const { page, app } = await openApp(context);
    const message = { role: 'user', content: [{ type: 'text', text: 'Again' }] };
    await app.evaluate(
      (message) => Promise.allSettled(Array.from({ length: 50 }, () => window.app.sendMessage(message))),
      message,
    );
    assert.deepEqual(await actionsOn(page), Array(5).fill('message'));
  });

  it('is refused a message that is too long for a prompt', async (context) => {
    const { app } = await openApp(context);
    const sent = app.evaluate(() =>
      window.app.sendMessage({ role: 'user', content: [{ type: 'text', text: 'x'.repeat(40_000) }] }),
    );
    await assert.rejects(sent, /longer than 32000 characters/);
  });

  it('is stopped if it floods the page', async (context) => {
    const { page, element, app } = await openApp(context);
    // With the clock held, the allowance does not grow back, however slow the machine is.
    await page.evaluate('{ const held = performance.now(); performance.now = () => held; }');
    await app.evaluate(() => void setTimeout(() => Array.from({ length: 20_001 }, () => parent.postMessage(0, '*'))));
    await element.getByRole('alert').getByText('too many messages').waitFor();
    assert.equal(await element.locator('iframe').count(), 0);
  });

  it('does not get the full screen unless the reader has just acted', async (context) => {
    const { page, app } = await openApp(context);
    // Playwright's own scripts count as the reader's doing.
    await page.evaluate(() => void Object.defineProperty(navigator, 'userActivation', { value: { isActive: false } }));
    assert.deepEqual(await app.evaluate(() => window.app.requestDisplayMode({ mode: 'fullscreen' })), {
      mode: 'inline',
    });
  });

  it('gets the clipboard if it asks, and never the camera, the microphone or the location', async (context) => {
    const permissions = { camera: {}, microphone: {}, geolocation: {}, clipboardWrite: {} };
    const { app } = await openApp(context, {}, { ui: { permissions } });
    const features = ['camera', 'microphone', 'geolocation', 'clipboard-write'];
    const allowed = await app.evaluate(
      (all) => all.filter((name) => document.featurePolicy.allowsFeature(name)),
      features,
    );
    assert.deepEqual(allowed, ['clipboard-write']);
  });
});
