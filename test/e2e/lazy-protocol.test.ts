// The CDN module loads a protocol's reader when a stream first needs it.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { MODULE, openPage } from '../support/site.js';
import { sse } from '../support/streams.js';

const BODY = sse({ event: 'start', data: '' }, { event: 'token', data: 'At noon.' }, { event: 'end', data: '[DONE]' });
const READER = '**/parts/flowise-*.js';

async function open(context) {
  const page = await openPage(context, `${MODULE}<outkit-renderer></outkit-renderer>`, {
    routes: { '/answer': (request, response) => response.end(BODY) },
  });
  return { page, answer: page.locator('outkit-renderer') };
}

test('a feed waits for the reader, and flush() waits for both', async (t) => {
  const { answer } = await open(t);
  const states = await answer.evaluate(async (element, body) => {
    element.feedSSE(body);
    const before = element.streamState;
    await element.flush();
    return [before, element.streamState, element.shadowRoot.querySelector('outkit-text').shadowRoot.textContent.trim()];
  }, BODY);
  assert.deepEqual(states, ['streaming', 'done', 'At noon.']);
});

test('a reader that fails to load shows an error, and Retry reads the answer', async (t) => {
  const { page, answer } = await open(t);
  await page.route(READER, (route) => route.abort());
  await answer.evaluate((element) => element.setAttribute('src', '/answer'));
  await answer.getByText('flowise protocol did not load').waitFor();
  await page.unroute(READER);
  await answer.getByRole('button', { name: 'Retry' }).click();
  await answer.getByText('At noon.').waitFor({ timeout: 10_000 });
});
