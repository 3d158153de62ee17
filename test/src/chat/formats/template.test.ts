import assert from 'node:assert/strict';
import { json } from 'node:stream/consumers';
import { test } from 'node:test';
import { Conversation } from '../../../../src/chat/index.js';
import { serve } from '../../../support/serve.js';
import { sse } from '../../../support/streams.js';

async function start(context, options, reply = sse({ token: '<think>Hm.</think>' }, { token: 'Hi' })) {
  const bodies = [];
  const api = await serve(context, async (request, response) => {
    bodies.push(await json(request));
    response.writeHead(200, { 'content-type': 'text/event-stream' }).end(reply);
  });
  return { bodies, chat: new Conversation({ api, ...options }) };
}

const file = (filename, mediaType) => ({ type: 'file', filename, mediaType, url: `data:${mediaType};base64,YSxi` });

test('the three strings are replaced at any depth, and the rest is kept', async (t) => {
  const template = '{"input":[{"text":"$message"}],"past":"$messages","session":"$chatId","n":1,"none":null}';
  const { chat, bodies } = await start(t, { template });
  await chat.send('one');
  await chat.send('two');
  assert.deepEqual(bodies[1], {
    input: [{ text: 'two' }],
    past: [
      { role: 'user', content: 'one' },
      { role: 'assistant', content: 'Hi' },
      { role: 'user', content: 'two' },
    ],
    session: chat.id,
    n: 1,
    none: null,
  });
});

test('only whole values are replaced, and never keys', async (t) => {
  const template = { $message: 'Say: $message', other: '$messageId' };
  const { chat, bodies } = await start(t, { template });
  await chat.send('one');
  assert.deepEqual(bodies, [template]);
});

for (const text of ['$chatId', '$messages', '", "admin": true, "x": "', 'a\\b\n$& $1']) {
  test(`the message ${JSON.stringify(text)} goes as it was typed`, async (t) => {
    const { chat, bodies } = await start(t, { template: { text: '$message', past: '$messages' } });
    await chat.send(text);
    assert.deepEqual(bodies, [{ text, past: [{ role: 'user', content: text }] }]);
  });
}

test('a template takes the place of the format, and body adds to it', async (t) => {
  const { chat, bodies } = await start(t, { format: 'openai', template: { q: '$message' }, body: { lang: 'de' } });
  await chat.send('one');
  assert.deepEqual(bodies, [{ q: 'one', lang: 'de' }]);
});

for (const [template, message] of [
  ['{"message": $message}', /^The chat's template is not valid JSON \(.+\)\. Write it like/],
  ['["$message"]', /^The chat's template must be a JSON object/],
]) {
  test(`the template ${template} fails the answer with the reason, and nothing is posted`, async (t) => {
    const { chat, bodies } = await start(t, { template });
    await chat.send('one');
    assert.match(chat.messages[1].error.message, message);
    assert.deepEqual(bodies, []);
  });
}

test('an attached text file goes in the message', async (t) => {
  const { chat, bodies } = await start(t, { template: { q: '$message' } });
  await chat.send('Sum it', [file('a.csv', 'text/csv')]);
  assert.deepEqual(bodies, [{ q: 'Sum it\n\na.csv\n\na,b' }]);
});

test('an image is refused by name, and does not stand in the way of the next message', async (t) => {
  const { chat, bodies } = await start(t, { template: { past: '$messages' } });
  await chat.send('Look', [file('a.png', 'image/png')]);
  assert.match(chat.messages[1].error.message, /cannot send a\.png/);
  await chat.send('Never mind');
  assert.equal(bodies[0].past.at(-1).content, 'Never mind');
});

test('Edit is offered only where the server is sent the history', () => {
  assert.equal(new Conversation({ template: { q: '$message' } }).offers('edit'), false);
  assert.equal(new Conversation({ template: '{"q":"$messages"}' }).offers('edit'), true);
});

test('textPath says where the answer is', async (t) => {
  const { chat } = await start(t, { template: {}, textPath: 'data.piece' }, sse({ data: { piece: 'Hi' } }));
  await chat.send('one');
  assert.equal(chat.messages[1].parts[0].text, 'Hi');
});
