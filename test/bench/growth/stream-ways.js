// The ways into a stream, which need no browser. See `run.js` for what a way is.
import { ENCODERS, frame, tokens } from '../../../demo/server/encoders.js';
import { createStream } from '../../../dist/src/stream/index.js';
import { blockJsonOf, chunksOf, markdownOf, tableJsonOf } from '../texts.js';
import { surfaceUpdatesOf } from './messages.js';

const USUAL_LENGTH = 20_000;
const USUAL_COUNT = 200;
/** A page looks at the blocks once in each frame, and a fast model sends about this many pieces in one. */
const PIECES_PER_FRAME = 8;

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const prose = (length) => markdownOf('paragraph', length);
const line = (event) => `data: ${JSON.stringify(event)}\n\n`;

/** Gives `pieces` to the stream's `method`, and throws unless the answer ends well and shows something. */
const fedTo = (method) => (pieces) => {
  const stream = createStream();
  pieces.forEach((piece, index) => {
    stream[method](piece);
    if (index % PIECES_PER_FRAME === 0) void stream.blocks;
  });
  stream.feedDone();
  if (stream.error) throw stream.error;
  if (!stream.blocks.length) throw new Error('The answer shows nothing.');
  return stream;
};

const asText = (work, textOf, usual = USUAL_LENGTH) => ({
  work,
  usual,
  inputOf: (size) => chunksOf(textOf(size), 8),
  run: fedTo('feedText'),
});

/** `start`, then `unit` until the text has the size that is asked for. */
const repeating = (work, unit, start = '') =>
  asText(`Text: ${work}`, (size) => `${start}${unit.repeat(size / unit.length)}\n\nThe end.`);

const asEvents = (work, usual, eventsOf) => ({
  work,
  usual,
  inputOf: (size) => eventsOf(size).map(line),
  run: fedTo('feedSSE'),
});

/** What a protocol's answers may be long in. */
const MOVES = {
  text: [USUAL_LENGTH, (size) => [{ text: markdownOf('mixed', size) }]],
  reasoning: [USUAL_LENGTH, (size) => [{ reasoning: prose(size) }]],
  'tool input': [
    USUAL_LENGTH,
    (size) => [
      { tool: 'write', input: { text: prose(size / 2), rows: JSON.parse(tableJsonOf(size / 100)) }, output: 1 },
    ],
  ],
  'tool calls': [
    USUAL_COUNT,
    (count) => times(count, (page) => [{ text: 'Next. ' }, { tool: 'read', input: { page }, output: { page } }]).flat(),
  ],
  sources: [
    USUAL_COUNT,
    (count) =>
      times(count, (page) => [
        { text: 'So. ' },
        { source: { title: `Page ${page}`, url: `https://example.com/${page}` } },
      ]).flat(),
  ],
};

function waysOfProtocol([name, encoder]) {
  const wireOf = (moves) =>
    encoder.events([...moves, { text: 'Done.' }], { cutShort: false }).map((event) => frame(encoder, event));
  // An encoder leaves out what its protocol cannot carry.
  const carries = (moves) => wireOf(moves).join('') !== wireOf(moves.filter((move) => move.text)).join('');
  return Object.entries(MOVES)
    .filter(([shape, [, movesOf]]) => shape === 'text' || carries(movesOf(100)))
    .map(([shape, [usual, movesOf]]) => ({
      work: `${name}: ${shape}`,
      // Each event of `delta` holds all the text so far, so a long text would pass the limit on a stream's size.
      usual: name === 'delta' ? usual / 20 : usual,
      inputOf: (size) => wireOf(movesOf(size)),
      run: fedTo(encoder.framing === 'text' ? 'feedText' : 'feedSSE'),
    }));
}

const fenced = (json) => `Here.\n\n\`\`\`outkit\n${json}\n\`\`\`\n`;
const oneString = (size) => JSON.stringify([{ c: 'text', p: { content: prose(size) } }]);

const JSON_WAYS = [
  asText('A fence of many blocks', (size) => fenced(blockJsonOf(size))),
  asText('A fence of one table', (size) => fenced(tableJsonOf(size / 50))),
  asText('A fence of one string', (size) => fenced(oneString(size))),
  asText('A fence that needs repairs', (size) =>
    fenced(blockJsonOf(size).replaceAll('"c":', 'c:').replaceAll('}]', '},]')),
  ),
  asText('Many fences', (count) => fenced('{"c":"alert","p":{"message":"Mind the gap."}}').repeat(count), USUAL_COUNT),
  asText('Bare JSON as text', blockJsonOf),
  { ...asText('Bare JSON by feedChunk', blockJsonOf), run: fedTo('feedChunk') },
  asText('Bare JSON that holds no block', (size) => JSON.stringify({ rows: times(size / 10, (id) => ({ id })) })),
];

const TEXT_WAYS = [
  ...['paragraph', 'list', 'table', 'code'].map((shape) =>
    asText(`Text: one ${shape}`, (size) => markdownOf(shape, size)),
  ),
  asText('Text: reasoning in tags', (size) => `<think>${prose(size)}</think>Done.`),
  repeating('one word', 'QUJD'),
  repeating('one line of code', 'a=[1,2];', '```js\n'),
  repeating('one table row', ' a |', '| a | b |\n|-|-|\n|'),
  repeating('one heading', 'word ', '# '),
  repeating('one list item', 'A line of words.\n  ', '1. '),
  repeating('one quote', 'A line of words.\n> ', '> '),
  repeating('one alert', 'A line of words.\n> \n> ', '> [!TIP]\n> '),
  repeating('one formula', 'a + b \\\\\n', '$$\n'),
  repeating('one step', 'A short paragraph.\n\n', '## Step 1: Mix\n\nMix.\n\n## Step 2: Bake\n\n'),
  repeating('one disclosure', 'A short paragraph.\n\n', '<details><summary>More</summary>\n\n'),
  repeating('blank lines', '\n', 'Start.'),
  repeating('spaces', ' ', 'Start.'),
  repeating('short paragraphs', 'Yes.\n\n'),
  repeating('tasks', '- [ ] Buy some milk\n'),
  repeating('nested quotes', '> '),
  repeating('marks that never close', '*a [b `` $c <d '),
  asText(
    'Text: numbered steps',
    (count) => times(count, (at) => `## Step ${at + 1}: Stir\n\nStir the pot well.\n\n`).join(''),
    USUAL_COUNT,
  ),
  asText(
    'Text: footnotes',
    (count) => times(count, (at) => `So[^${at}].\n\n[^${at}]: A note.\n\n`).join(''),
    USUAL_COUNT,
  ),
];

const aiSdk = (events) => [
  { type: 'start' },
  ...events,
  { type: 'text-delta', id: 'end', delta: 'Done.' },
  { type: 'finish' },
];
const agUi = (events) => [
  { type: 'RUN_STARTED', threadId: 't', runId: 'r' },
  ...events,
  { type: 'TEXT_MESSAGE_CHUNK', messageId: 'end', delta: 'Done.' },
  { type: 'RUN_FINISHED' },
];

/** All the text so far, again and again. The input grows with the square of the text, and the cost may too. */
function snapshotsOf(size) {
  let text = '';
  return chunksOf(markdownOf('mixed', Math.sqrt(size * 64)), 32).map((piece) => (text += piece));
}
const USUAL_SNAPSHOTS = 400_000;

const EVENT_WAYS = [
  asEvents('A2UI updates', USUAL_COUNT, surfaceUpdatesOf),
  asEvents('Many parts of text', USUAL_COUNT, (count) =>
    aiSdk(
      times(count, (at) =>
        ['start', 'delta', 'end'].map((step) => ({ type: `text-${step}`, id: `t${at}`, delta: 'A sentence. ' })),
      ).flat(),
    ),
  ),
  asEvents('Many steps', USUAL_COUNT, (count) =>
    aiSdk(
      times(count, () => [
        { type: 'start-step' },
        { type: 'text-delta', id: 't', delta: 'A sentence. ' },
        { type: 'finish-step' },
      ]).flat(),
    ),
  ),
  asEvents('Many parts of data', USUAL_COUNT, (count) =>
    aiSdk(times(count, (at) => ({ type: 'data-row', id: `r${at}`, data: { at } }))),
  ),
  asEvents('Many keys of metadata', USUAL_COUNT, (count) =>
    aiSdk(times(count, (at) => ({ type: 'message-metadata', messageMetadata: { [`key${at}`]: at } }))),
  ),
  asEvents('Many cited passages', USUAL_COUNT, (count) => [
    { type: 'message_start', message: { role: 'assistant', content: [] } },
    ...times(count, (index) => [
      { type: 'content_block_start', index, content_block: { type: 'text', text: '' } },
      {
        type: 'content_block_delta',
        index,
        delta: {
          type: 'citations_delta',
          citation: { type: 'web_search_result_location', url: `https://example.com/${index}`, title: 'A page' },
        },
      },
      { type: 'content_block_delta', index, delta: { type: 'text_delta', text: 'A claim.\n\nAnother one.' } },
      { type: 'content_block_stop', index },
    ]).flat(),
    { type: 'message_stop' },
  ]),
  asEvents('Many patches of state', USUAL_COUNT, (count) =>
    agUi([
      { type: 'STATE_SNAPSHOT', snapshot: { rows: [] } },
      ...times(count, (at) => ({ type: 'STATE_DELTA', delta: [{ op: 'add', path: '/rows/-', value: { at } }] })),
    ]),
  ),
  asEvents('Snapshots: home-made JSON', USUAL_SNAPSHOTS, (size) => snapshotsOf(size).map((answer) => ({ answer }))),
  asEvents('Snapshots: A2A', USUAL_SNAPSHOTS, (size) =>
    [
      ...snapshotsOf(size).map((text) => ({ artifactUpdate: { artifact: { artifactId: 'a', parts: [{ text }] } } })),
      { statusUpdate: { taskId: 't', status: { state: 'TASK_STATE_COMPLETED' } } },
    ].map((result) => ({ jsonrpc: '2.0', id: 1, result })),
  ),
  {
    work: 'Snapshots: LangGraph',
    usual: USUAL_SNAPSHOTS,
    inputOf: (size) =>
      snapshotsOf(size).map((content) => `event: messages/partial\n${line([{ type: 'ai', id: 'a', content }])}`),
    run: fedTo('feedSSE'),
  },
  asEvents('Home-made JSON in pieces', USUAL_LENGTH, (size) =>
    tokens(markdownOf('mixed', size)).map((answer) => ({ data: { answer } })),
  ),
  {
    work: 'One huge event',
    usual: 10 * USUAL_LENGTH,
    inputOf: (size) =>
      chunksOf(
        aiSdk([{ type: 'text-delta', id: 't', delta: prose(size) }])
          .map(line)
          .join(''),
        64,
      ),
    run: fedTo('feedSSE'),
  },
  {
    work: 'One huge reply that is not streamed',
    usual: 10 * USUAL_LENGTH,
    inputOf: (size) =>
      chunksOf(
        JSON.stringify({ choices: [{ message: { role: 'assistant', content: prose(size) }, finish_reason: 'stop' }] }),
        64,
      ),
    run: fedTo('feedSSE'),
  },
];

export const STREAM_WAYS = [
  ...Object.entries(ENCODERS).flatMap(waysOfProtocol),
  ...EVENT_WAYS,
  ...JSON_WAYS,
  ...TEXT_WAYS,
];
