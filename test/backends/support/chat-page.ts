// A page that holds nothing but the built CDN module and a chat, and what a reader does with it.
import { MODULE, openPage } from '../../support/site.js';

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
