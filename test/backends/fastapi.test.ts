// `<outkit-chat>` with no script, against a real FastAPI server on another origin.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { textsOf } from '../support/site.js';
import { openChat, openExample } from './support/chat-page.js';
import { exampleUnder } from './support/docs.js';
import { startUvicorn } from './support/uvicorn.js';

const SECTION = 'Your own endpoint';
const EXAMPLE = 'demo/examples/fastapi';
const origin = await startUvicorn(EXAMPLE, 'more:app', 'test/backends/fastapi');
const DOCUMENTED_TAG = exampleUnder(SECTION).replace('http://127.0.0.1:8000', origin);

const tag = (path, template = '{"message":"$message"}', more = '') =>
  `<outkit-chat api="${origin}${path}" template='${template}' ${more}></outkit-chat>`;

test('the server in the docs is the example’s', () => {
  assert.equal(exampleUnder(SECTION, 'python'), readFileSync(`${EXAMPLE}/main.py`, 'utf8'));
});

test('the example’s page, opened from the disk, gets a table that sorts', async (t) => {
  const { button, answers, idle } = await openExample(t, 'fastapi', ['http://127.0.0.1:8000', origin]);
  await button('Which plans are there?').click();
  await answers.getByRole('cell', { name: 'Starter' }).waitFor();
  await idle();
  await button('Price').click();
  assert.deepEqual(await textsOf(answers.locator('tbody tr > :first-child')), ['Starter', 'Team']);
});

test('the documented tag gets the answer, with quotes and repeated words as they were', async (t) => {
  const { say, answer } = await openChat(t, DOCUMENTED_TAG);
  await say('ha ha "$chatId"');
  await answer('You said: ha ha "$chatId"').waitFor();
});

test('an HTTPException shows its detail', async (t) => {
  const { say, page } = await openChat(t, DOCUMENTED_TAG);
  await say('x'.repeat(501));
  await page.locator('article').getByText('HTTP 400: Please ask a shorter question.').waitFor();
});

test('a template that lacks a field shows which one FastAPI wants', async (t) => {
  const { say, page } = await openChat(t, tag('/chat'));
  await say('Hello');
  await page
    .locator('article')
    .getByText(/HTTP 422: body\.session: field required/i)
    .waitFor();
});

test('a template that is not JSON says so', async (t) => {
  const { say, page } = await openChat(t, tag('/chat', '{message: "$message"}'));
  await say('Hello');
  await page.locator('article').getByText('template is not valid JSON').waitFor();
});

test('$messages is a list that Pydantic accepts, and one piece of JSON is an answer', async (t) => {
  const { say, answer, idle } = await openChat(t, tag('/history', '{"messages":"$messages"}'));
  await say('one');
  await answer('user one').waitFor();
  await idle();
  await say('two');
  await answer('user one / assistant user one / user two').waitFor();
});

test('a route that returns a string is read as markdown', async (t) => {
  const { say, answers } = await openChat(t, tag('/string'));
  await say('Hello');
  assert.equal(await answers.locator('strong').innerText(), 'piece');
});

test('JSON lines with no content type show as they come, without their status', async (t) => {
  const { say, answer, answers, idle } = await openChat(t, tag('/lines'));
  await say('Hello');
  await answer('Grüße').waitFor();
  await fetch(`${origin}/release`, { method: 'POST' });
  await answer('京都').waitFor();
  await idle();
  assert.deepEqual(await textsOf(answers.locator('p')), ['Grüße aus 京都']);
});

test('an unknown shape shows a sample and the text-path to set', async (t) => {
  const { say, page } = await openChat(t, tag('/nested'));
  await say('Hi');
  await page
    .locator('article')
    .getByText(/"piece": "Hel".*set text-path="data\.piece"/)
    .waitFor();
});

test('that text-path reads it', async (t) => {
  const { say, answer } = await openChat(t, tag('/nested', undefined, 'text-path="data.piece"'));
  await say('Hi');
  await answer(/^Hello$/).waitFor();
});

test('the file picker takes only text, because a template has no place for an image', async (t) => {
  const { page } = await openChat(t, DOCUMENTED_TAG);
  assert.doesNotMatch(await page.locator('input[type=file]').getAttribute('accept'), /image|pdf/);
});
