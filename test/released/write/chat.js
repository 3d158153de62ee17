// Holds a conversation in <outkit-chat>, and takes what it stored.
import { STORAGE_KEY } from '../observe/stored.js';

const START = [{ type: 'start' }, { type: 'start-step' }];
const finish = (finishReason = 'stop') => [{ type: 'finish-step' }, { type: 'finish', finishReason }];
const streamed = (kind, id, delta) => [
  { type: `${kind}-start`, id },
  { type: `${kind}-delta`, id, delta },
  { type: `${kind}-end`, id },
];
const text = (delta) => streamed('text', 't', delta);
const call = (toolCallId, toolName, input, more) => ({
  type: 'tool-input-available',
  toolCallId,
  toolName,
  input,
  ...more,
});
const output = (toolCallId, output) => ({ type: 'tool-output-available', toolCallId, output });
const approval = (toolCallId) => ({ type: 'tool-approval-request', toolCallId, approvalId: `ask-${toolCallId}` });
const note = (message) => ({ type: 'data-outkit', id: 'note', data: { c: 'alert', p: { variant: 'tip', message } } });
const openAi = (delta, reason = null) => ({ choices: [{ index: 0, delta, finish_reason: reason }] });
const anthropic = (index, block, ...deltas) => [
  { type: 'content_block_start', index, content_block: block },
  ...deltas.map((delta) => ({ type: 'content_block_delta', index, delta })),
  { type: 'content_block_stop', index },
];

const AGENT = [
  { type: 'start', messageId: 'agent', messageMetadata: { model: 'scripted' } },
  { type: 'start-step' },
  ...streamed('reasoning', 'r', 'The **forecast** decides.'),
  call(
    'weather',
    'weather',
    { city: 'Bled' },
    { title: 'Weather', providerMetadata: { scripted: { signature: 'c2ln' } } },
  ),
  output('weather', { degrees: 21 }),
  call('map', 'map', { zoom: 3 }, { dynamic: true }),
  { type: 'tool-output-error', toolCallId: 'map', errorText: 'The map is away.', dynamic: true },
  { type: 'finish-step' },
  { type: 'start-step' },
  note('Still looking.'),
  ...text(
    'Go on **Saturday** [1].\n\n| Day | Rain |\n|---|--:|\n| Sat | 5% |\n| Sun | 80% |\n\n- [x] Boots\n- [ ] Map\n',
  ),
  note('Book early.'),
  { type: 'data-progress', id: 'p', data: { done: 1 } },
  { type: 'source-url', sourceId: 's1', url: 'https://example.com/forecast', title: 'Forecast' },
  { type: 'source-document', sourceId: 's2', mediaType: 'application/pdf', title: 'Trail guide' },
  { type: 'file', url: 'data:text/csv,day%2Crain', mediaType: 'text/csv' },
  { type: 'file', url: 'https://images.example.com/lake.png', mediaType: 'image/png' },
  ...finish(),
];

const citation = { type: 'web_search_result_location', url: 'https://example.com/lake', title: 'The lake' };
const ANTHROPIC = [
  { type: 'message_start', message: { role: 'assistant', content: [] } },
  ...anthropic(0, { type: 'thinking', thinking: '' }, { type: 'thinking_delta', thinking: 'A search will tell.' }),
  ...anthropic(
    1,
    { type: 'server_tool_use', id: 'search', name: 'web_search' },
    { type: 'input_json_delta', partial_json: '{"query":"lake depth"}' },
  ),
  ...anthropic(2, {
    type: 'web_search_tool_result',
    tool_use_id: 'search',
    content: [{ ...citation, type: 'web_search_result' }],
  }),
  ...anthropic(
    3,
    { type: 'text', text: '' },
    { type: 'citations_delta', citation },
    { type: 'text_delta', text: 'It is 30 m deep.' },
  ),
  ...anthropic(4, { type: 'text', text: '' }, { type: 'text_delta', text: ' Swim with care.' }),
  { type: 'message_delta', delta: { stop_reason: 'end_turn' } },
  { type: 'message_stop' },
];

const OUTKIT = [
  { type: 'meta', design: { '--outkit-primary': '#0d9488' } },
  { c: 'stats', p: { items: [{ label: 'Visitors', value: '48k', change: '+3%' }] } },
  { c: 'text', p: { content: 'A good *year*.' } },
  '[DONE]',
];

const THINK_TAGS = [
  openAi({ role: 'assistant', content: '<think>Keep it short.</think>\n\n' }),
  openAi(
    { content: '> [!WARNING]\n> The path is icy.\n\n```js\nconst grip = 0;\n```\n\nÜber 5 °C it thaws: $x^2$ 🙂' },
    'stop',
  ),
  '[DONE]',
];

const OPENAI_CALL = [
  openAi({ role: 'assistant', reasoning_content: 'The page knows the time.' }),
  openAi(
    { tool_calls: [{ index: 0, id: 'clock', function: { name: 'clock', arguments: '{"zone":"UTC"}' } }] },
    'tool_calls',
  ),
  '[DONE]',
];

const STOPPED = [
  ...START,
  ...text('I am looking'),
  call('slow', 'search', { query: 'huts' }),
  { type: 'tool-input-start', toolCallId: 'half', toolName: 'route' },
  { type: 'tool-input-delta', toolCallId: 'half', inputTextDelta: '{"to":"Tri' },
];

/** Gives two stored chats: a long one that was cut off by a reload, and one that waits for an approval. */
export async function writeChats(browser) {
  const page = await browser.open();
  const open = () =>
    page.evaluateHandle((storageKey) => window.helpers.add('outkit-chat', { storageKey }), STORAGE_KEY);
  const stored = () => page.evaluate((key) => JSON.parse(localStorage.getItem(key)), STORAGE_KEY);
  const press = (name) => page.getByRole('button', { name, exact: true }).last().click();
  let chat = await open();
  const idle = () => page.waitForFunction((chat) => ['ready', 'error'].includes(chat.status), chat);
  const willAnswer = (answers, options) =>
    chat.evaluate(
      (chat, [answers, options]) => {
        chat.tools = { clock: () => '12:00' };
        chat.request = () => {
          const answer = answers.shift();
          return answer.status ? Response.json(answer.body, answer) : window.helpers.sse(answer, options);
        };
      },
      [answers, options],
    );
  const ask = async (question, answers, files) => {
    await willAnswer(answers);
    await chat.evaluate((chat, [question, files]) => chat.send(question, files), [question, files]);
  };
  const askWithoutEnd = async (question, answer, lastWords) => {
    await willAnswer([answer], { staysOpen: true });
    await chat.evaluate((chat, question) => {
      chat.send(question);
    }, question);
    await page.getByText(lastWords).first().waitFor();
  };

  await ask(
    'When shall we hike?',
    [AGENT],
    [{ url: 'data:text/plain,notes', mediaType: 'text/plain', filename: 'notes.txt' }],
  );
  await press('Good answer');
  await ask('How deep is the lake?', [ANTHROPIC]);
  await ask('Show the figures.', [OUTKIT]);
  await ask('Is it safe?', [THINK_TAGS]);
  await press('Bad answer');
  await ask('What time is it?', [OPENAI_CALL, [openAi({ content: 'It is noon.' }, 'stop'), '[DONE]']]);
  await ask('Answer in blocks.', [
    [openAi({ content: '[{"c":"keyvalue","p":{"items":[{"label":"Hut","value":"Open"}]}}]' }, 'stop')],
  ]);
  await ask('Book and pay.', [
    [
      ...START,
      call('book', 'book', { seats: 2 }),
      approval('book'),
      call('pay', 'pay', { euros: 28 }),
      approval('pay'),
      ...finish('tool-calls'),
    ],
    [
      { type: 'start' },
      output('book', 'Booked'),
      { type: 'tool-output-denied', toolCallId: 'pay' },
      { type: 'start-step' },
      ...text('Booked, and not paid.'),
      ...finish(),
    ],
  ]);
  await page.getByRole('button', { name: 'Approve' }).first().click();
  await press('Deny');
  await page.getByText('Booked, and not paid.').first().waitFor();
  await idle();
  await ask('Name a peak.', [
    [...START, ...text('Triglav.'), ...finish()],
    [...START, ...text('Stol.'), ...finish()],
  ]);
  await press('Regenerate');
  await page.getByText('Stol.').first().waitFor();
  await idle();
  await ask('Tell me everything.', [[openAi({ content: 'It began in the **ice' }, 'length'), '[DONE]']]);
  await ask('Try the busy server.', [{ status: 401, body: { error: 'The key is not valid.' } }]);
  await ask('Fail half way.', [
    [...START, ...text('So far so good.'), { type: 'error', errorText: 'The model is overloaded.' }],
  ]);
  await ask('Lose the connection.', [[openAi({ content: 'The line went' })]]);
  await askWithoutEnd('Find a hut.', STOPPED, 'route');
  await press('Stop');
  await askWithoutEnd('And tomorrow?', [...START, ...text('Tomorrow looks')], 'Tomorrow looks');
  await page.reload();
  const long = await stored();

  await page.evaluate(() => localStorage.clear());
  chat = await open();
  await ask('Plan the trip.', [
    [
      ...START,
      call('count', 'count', {}),
      { ...output('count', 1), preliminary: true },
      call('outside', 'outside', { on: 'the server' }),
      { type: 'finish-step' },
      { type: 'start-step' },
      call('book', 'book', { seats: 2 }),
      approval('book'),
      call('pay', 'pay', { euros: 28 }),
      approval('pay'),
      ...finish('tool-calls'),
    ],
  ]);
  await page.getByRole('button', { name: 'Approve' }).first().click();
  return { long, waiting: await stored() };
}
