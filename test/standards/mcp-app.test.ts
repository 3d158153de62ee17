// MCP Apps inside `<outkit-chat>`: the official example, and then apps of the test's own, through the official client.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { StdioClientTransport } from '@modelcontextprotocol/client/stdio';
import { bundle } from '../../scripts/bundle.js';
import { chatOn } from '../backends/support/chat-page.js';
import { openPage } from '../support/site.js';
import { appIn, appPage, heardUpTo, openHost, PACKAGES, RESULT, sandboxFor, until, URI } from './support/app-host.js';

const bodyOf = async (request) => JSON.parse(Buffer.concat(await request.toArray()).toString());
const sse = (event) => `data: ${JSON.stringify(event)}\n\n`;
const text = (delta) => [
  { type: 'text-start', id: 't' },
  { type: 'text-delta', id: 't', delta },
  { type: 'text-end', id: 't' },
];
const call = (toolName, output = RESULT, toolCallId = toolName) => [
  { type: 'tool-input-available', toolCallId, toolName, input: { city: 'Bled' }, dynamic: true },
  { type: 'tool-output-available', toolCallId, output, dynamic: true },
];
const lastWordsOf = ({ messages }) => messages.at(-1).parts[0].text;

/** An AI SDK backend. It answers the first request with `first`, and leaves that open if it has no `finish`. */
function backend(first) {
  const requests = [];
  const responses = [];
  const write = (events, response = responses[0]) => {
    response.write(events.map(sse).join(''));
    if (events.at(-1)?.type === 'finish') response.end();
  };
  async function handle(request, response) {
    requests.push(await bodyOf(request));
    responses.push(response.writeHead(200, { 'content-type': 'text/event-stream' }));
    const later = [...text(`Answer ${requests.length}.`), { type: 'finish' }];
    write([{ type: 'start' }, ...(requests.length === 1 ? await first : later)], response);
  }
  return { requests, write, routes: { '/api/chat': handle } };
}

const FINISH = { type: 'finish' };
const WEATHER = [...call('get_weather'), ...text('Here it is.'), FINISH];

async function openChat(context, events, { attributes = '', ...options } = {}) {
  const { routes, ...server } = backend(events);
  const markup = `<outkit-chat ${attributes} style="height: 600px"></outkit-chat>`;
  const host = await openHost(context, markup, { routes, ...options });
  const chat = await chatOn(host.page);
  const setMcp = () => chat.chat.evaluate((element) => void (element.mcp = window.mcp));
  await setMcp();
  return { ...host, ...server, ...chat, setMcp };
}

async function ask(context, events, options) {
  const chat = await openChat(context, events, options);
  await chat.say('What is the weather?');
  return chat;
}

const say = (app, words) =>
  app.evaluate((text) => window.app.sendMessage({ role: 'user', content: [{ type: 'text', text }] }), words);

describe('the official example app, with the lines that the manual gives', () => {
  /** Serves the official server, which runs on stdio, as an HTTP endpoint. */
  async function exampleServer(context) {
    const args = [`${PACKAGES}/server-basic-vanillajs/dist/index.js`, '--stdio'];
    const transport = new StdioClientTransport({ command: process.execPath, args });
    const waiting = new Map();
    transport.onmessage = (message) => waiting.get(message.id)?.(message);
    await transport.start();
    context.after(() => transport.close());
    return async (request, response) => {
      if (request.method !== 'POST') return response.writeHead(405).end();
      const message = await bodyOf(request);
      const answer = 'id' in message && new Promise((resolve) => waiting.set(message.id, resolve));
      await transport.send(message);
      if (!answer) return response.writeHead(202).end();
      response.writeHead(200, { 'content-type': 'application/json' }).end(JSON.stringify(await answer));
    };
  }

  it('shows the call’s result, calls its tool, opens a link and sends the next turn', async (context) => {
    const time = '2020-02-02T02:02:02.000Z';
    const result = { content: [{ type: 'text', text: time }], structuredContent: { time } };
    const { routes, requests } = backend([...call('get-time', result), FINISH]);
    const [client] = await bundle({
      entry: `${PACKAGES}/client/dist/index.mjs`,
      format: 'es',
      output: { codeSplitting: false },
    });
    const imports = { '@modelcontextprotocol/client': '/client.js', 'outkit-elements/chat': '/dist/cdn/outkit.js' };
    const [, example] = /^```html\n(<outkit-chat[^]*?)^```/m.exec(readFileSync('docs/mcp-apps.md', 'utf8'));
    const markup = example.replace('https://sandbox.example.net/sandbox.html', await sandboxFor(context));
    const page = await openPage(context, `<script type="importmap">${JSON.stringify({ imports })}</script>${markup}`, {
      routes: { ...routes, '/mcp': await exampleServer(context), '/client.js': client.code, '/away': 'Away' },
    });
    const chat = await chatOn(page);

    await chat.say('What time is it?');
    const app = await appIn(page);
    await app.getByText(time).waitFor();
    assert.equal(await page.locator('outkit-tool').count(), 0);

    await app.getByRole('button', { name: 'Get Server Time' }).click();
    await app.getByText(new RegExp(`^${new Date().getUTCFullYear()}-`)).waitFor();

    const away = new URL('/away', page.url()).href;
    await app.locator('#link-url').fill(away);
    const opened = page.context().waitForEvent('page');
    await app.getByRole('button', { name: 'Open Link' }).click();
    await (await opened).waitForURL(away);

    await page.bringToFront();
    await app.getByRole('button', { name: 'Send Message' }).click();
    await chat.answer('Answer 2.').waitFor();
    assert.equal(lastWordsOf(requests[1]), 'This is message text.');
  });
});

describe('a call in a chat', () => {
  const START = { type: 'tool-input-start', toolCallId: 'c', toolName: 'get_weather' };
  const piece = (inputTextDelta) => ({ type: 'tool-input-delta', toolCallId: 'c', inputTextDelta });

  it('gives its app partial input, the input and the result as they stream', async (context) => {
    const { page, write } = await ask(context, [START, piece('{"city":"Bl')]);
    const app = await appIn(page);
    await heardUpTo(app, 'partial');
    write([piece('ed"}'), ...call('get_weather', RESULT, 'c'), FINISH]);
    const heard = await heardUpTo(app, 'result');
    assert.deepEqual(heard[0], ['partial', { city: 'Bl' }]);
    assert.deepEqual(
      heard.filter(([kind]) => kind !== 'partial'),
      [
        ['input', { city: 'Bled' }],
        ['result', RESULT],
      ],
    );
  });

  it('is cancelled for its app by Stop, and says so', async (context) => {
    const { page, button, answer } = await ask(context, [START, piece('{"city":"Bl')]);
    const app = await appIn(page);
    await button('Stop').click();
    assert.deepEqual(await heardUpTo(app, 'cancelled'), [['partial', { city: 'Bl' }], ['cancelled']]);
    await answer('Cancelled').waitFor();
  });

  it('gives its app a failure as an error result, and shows it too', async (context) => {
    const failure = { type: 'tool-output-error', toolCallId: 'get_weather', errorText: 'No such city' };
    const { page, answer } = await ask(context, [call('get_weather')[0], failure, FINISH]);
    const heard = await heardUpTo(await appIn(page), 'result');
    assert.deepEqual(heard.at(-1)[1], { isError: true, content: [{ type: 'text', text: 'No such city' }] });
    await answer('No such city').waitFor();
  });

  it('starts its app only once it has been approved', async (context) => {
    const { page, chat, button } = await openChat(context, [call('get_weather')[1], FINISH]);
    const asking = { type: 'dynamic-tool', toolName: 'get_weather', toolCallId: 'get_weather', input: {} };
    const parts = [{ ...asking, state: 'approval-requested', approval: { id: 'a' } }];
    await chat.evaluate(
      (element, parts) => Object.assign(element, { messages: [{ role: 'assistant', parts }] }).flush(),
      parts,
    );
    await button('Approve').waitFor();
    await page.evaluate(() => window.mcp.client.listTools({}));
    assert.equal(await page.locator('outkit-mcp-app').count(), 0);
    await button('Approve').click();
    assert.deepEqual((await heardUpTo(await appIn(page), 'result')).at(-1), ['result', RESULT]);
  });

  it('finds its app under a prefixed name, and makes a result of text', async (context) => {
    const { page } = await ask(context, [...call('mcp__sky__get_weather', '{"degrees":21}'), FINISH]);
    const heard = await heardUpTo(await appIn(page), 'result');
    assert.deepEqual(heard.at(-1)[1].structuredContent, { degrees: 21 });
  });

  it('finds its app by the address in the AI SDK’s metadata', async (context) => {
    const [input, output] = call('renamed');
    const { page } = await ask(context, [{ ...input, toolMetadata: { app: { resourceUri: URI } } }, output, FINISH]);
    await (await appIn(page)).getByText('Hello from the app').waitFor();
  });

  it('stays in sight where the calls around it, which have no app, fold into one line', async (context) => {
    const others = ['a', 'b', 'c'].flatMap((id) => call('lookup', 'Found', id));
    const { page, answer } = await ask(context, [...others, ...WEATHER]);
    await answer('4 steps').waitFor();
    await appIn(page);
    assert.equal(await page.locator('outkit-mcp-app').isVisible(), true);
    assert.equal(await page.locator('outkit-tool').count(), 3);
    assert.equal(await page.locator('outkit-tool:visible').count(), 0);
  });

  it('shows as ever, with the reason, while its app cannot be read', async (context) => {
    const { page, pages, answer, button } = await ask(context, WEATHER, { pages: {} });
    await answer(/The app cannot be shown\. ui:\/\/test\/app could not be read: .*The disk is on fire/).waitFor();
    await page.locator('outkit-tool').getByText('Get weather').waitFor();
    pages[URI] = appPage();
    await button('Retry').click();
    await heardUpTo(await appIn(page), 'result');
    assert.equal(await page.locator('outkit-tool').count(), 0);
  });

  it('shows the view that the page has named for its tool, and no app', async (context) => {
    const events = [...call('get_weather', { message: 'Take a hat' }), FINISH];
    const { page } = await ask(context, events, { attributes: `tool-views='{"get_weather":"alert"}'` });
    await page.locator('outkit-alert').getByText('Take a hat').waitFor();
    await page.evaluate(() => window.mcp.client.listTools({}));
    assert.equal(await page.locator('outkit-mcp-app').count(), 0);
  });
});

describe('what an app says in a chat', () => {
  it('is not sent if the page cancels the event', async (context) => {
    const { page, chat } = await ask(context, WEATHER);
    await page.evaluate(() => addEventListener('outkit-interaction', (event) => event.preventDefault()));
    assert.deepEqual(await say(await appIn(page), 'Book it'), { isError: true });
    assert.equal(await chat.evaluate(({ messages }) => messages.length), 2);
  });

  it('waits for the answer in progress to end', async (context) => {
    const { page, write, answer, requests } = await ask(context, call('get_weather'));
    await say(await appIn(page), 'Book it');
    write([...text('The rest of it.'), FINISH]);
    await answer('Answer 2.').waitFor();
    await answer('The rest of it.').waitFor();
    assert.equal(lastWordsOf(requests[1]), 'Book it');
  });

  it('gives the model its latest context with the next turn alone, where the reader does not see it', async (context) => {
    const { page, say, answer, requests, idle } = await ask(context, WEATHER);
    const app = await appIn(page);
    for (const day of ['Monday', 'Friday']) {
      await app.evaluate((day) => window.app.updateModelContext({ structuredContent: { day } }), day);
    }
    for (const turn of [2, 3]) {
      await idle();
      await say('And then?');
      await answer(`Answer ${turn}.`).waitFor();
    }
    assert.match(lastWordsOf(requests[1]), /^\[State of the app[^\n]*Friday[^\n]*\]\n\nAnd then\?$/);
    assert.equal(lastWordsOf(requests[2]), 'And then?');
    assert.equal(await page.getByText('Friday').count(), 0);
  });
});

describe('an app in a chat that is opened again', () => {
  const STORED = { attributes: 'storage-key="apps"' };
  const stored = (page, words) => page.waitForFunction((words) => localStorage.apps?.includes(words), words);

  it('gets its call and its saved state, and its tool is not called', async (context) => {
    const { page, calls, setMcp } = await ask(context, WEATHER, STORED);
    await (await appIn(page)).evaluate(() => window.app.setViewState({ tab: 'Radar' }));
    await stored(page, 'Radar');
    await page.reload();
    await setMcp();
    const app = await appIn(page);
    assert.deepEqual(await heardUpTo(app, 'result'), [
      ['input', { city: 'Bled' }],
      ['result', RESULT],
    ]);
    assert.deepEqual(await app.evaluate(() => window.app.getHostContext().viewState), { tab: 'Radar' });
    assert.deepEqual(calls, []);
  });

  it('does not send again the message that it sends as it starts', async (context) => {
    const connected = `window.outcome = await app.sendMessage({ role: 'user', content: [{ type: 'text', text: 'Hi' }] });`;
    const { page, requests, setMcp } = await ask(context, WEATHER, { ...STORED, html: appPage({ connected }) });
    await stored(page, 'Answer 2.');
    await page.reload();
    await setMcp();
    assert.deepEqual(await until(await appIn(page), () => window.outcome), { isError: true });
    assert.equal(requests.length, 2);
  });

  it('starts again when its message returns to the page in a long conversation', async (context) => {
    const { page, chat } = await openChat(context, []);
    const part = { type: 'tool-get_weather', toolCallId: 'c', state: 'output-available', input: {}, output: RESULT };
    const filler = Array.from({ length: 200 }, (_, at) => ({
      role: at % 2 ? 'assistant' : 'user',
      content: `Line ${at}`,
    }));
    const messages = [{ role: 'assistant', parts: [part] }, ...filler];
    await chat.evaluate((element, messages) => Object.assign(element, { messages }).flush(), messages);
    const scrollTo = (top) => page.locator('.scroller').evaluate((scroller, top) => scroller.scrollTo({ top }), top);
    for (let visit = 0; visit < 2; visit++) {
      await scrollTo(0);
      await page.locator('outkit-mcp-app').frameLocator('iframe').frameLocator('iframe').getByText('Hello').waitFor();
      assert.deepEqual((await heardUpTo(await appIn(page), 'result')).at(-1), ['result', RESULT]);
      await scrollTo(1e7);
      await page.locator('outkit-mcp-app').waitFor({ state: 'detached' });
    }
    assert.deepEqual(await page.evaluate(() => window.errors), []);
  });
});
