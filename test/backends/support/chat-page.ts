// A page that holds nothing but the built CDN module and a chat, and what a reader does with it.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { MODULE, openPage, visit } from '../../support/site.js';

/** The ways to use the chat on `page`. They go on working after a reload. */
export async function chatOn(page) {
  await page.locator('outkit-composer').waitFor({ state: 'attached' });
  const box = page.getByRole('textbox', { name: 'Message' });
  const answers = page.locator('outkit-renderer');
  return {
    page,
    box,
    answers,
    chat: page.locator('outkit-chat'),
    button: (name) => page.getByRole('button', { name, exact: true }),
    answer: (text) => answers.getByText(text),
    /** Resolves once no request is under way. */
    idle: () => page.waitForFunction(() => /ready|error/.test(document.querySelector('outkit-chat').status)),
    async say(text) {
      await box.fill(text);
      await box.press('Enter');
    },
  };
}

/**
 * Opens `markup`, which holds one `<outkit-chat>`, in Chromium. `options.routes` maps the start of a path on the page's
 * own origin to a `node:http` handler. The other options are those of a Playwright context.
 */
export async function openChat(context, markup, options) {
  return chatOn(await openPage(context, MODULE + markup, options));
}

/** Opens an example's page from the disk, as its README says, with the test's server in place of the one that it names. */
export async function openExample(context, name, [namedOrigin, origin]) {
  const url = pathToFileURL(`demo/examples/${name}/index.html`);
  const html = readFileSync(url, 'utf8');
  assert.ok(html.includes(namedOrigin));
  const page = await visit(context, 'about:blank');
  await page.route(url.href, (route) =>
    route.fulfill({ contentType: 'text/html', body: html.replace(namedOrigin, origin) }),
  );
  await page.goto(url.href);
  return chatOn(page);
}
