import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { Projection } from '../../../src/message/projection/projection.js';
import { createStream } from '../../../src/stream/index.js';
import { feed, kindsOf, propsOf, sse } from '../../support/streams.js';

const read = (...events) => feed(createStream(), sse(...events));
const chunk = (parts, more) => ({ candidates: [{ content: { parts }, ...more }] });
const last = (parts, more) => chunk(parts, { finishReason: 'STOP', ...more });
const proseOf = ({ blocks }) => propsOf(blocks, 'text').map(({ content }) => content);
const toolsOf = ({ blocks }) => propsOf(blocks, 'tool');

describe('calls', () => {
  const code = { executableCode: { language: 'PYTHON', code: 'print(6 * 7)' } };
  const result = (outcome, output) => ({ codeExecutionResult: { outcome, output } });

  test('code that Gemini ran shows with its output, and the answer ends with stop', async () => {
    const stream = await read(chunk([code]), chunk([result('OUTCOME_OK', '42')]), last([{ text: 'It is 42.' }]));
    assert.deepEqual(toolsOf(stream), [
      {
        id: 'call-1',
        name: 'code_execution',
        state: 'output-available',
        input: code.executableCode,
        output: '42',
        providerExecuted: true,
      },
    ]);
    assert.equal(stream.finishReason, 'stop');
  });

  test('each run of code gets its own result, and a failed one is an error', async () => {
    const stream = await read(last([code, code, result('OUTCOME_DEADLINE_EXCEEDED'), result('OUTCOME_OK', '42')]));
    assert.deepEqual(
      toolsOf(stream).map(({ error, output }) => error ?? output),
      ['OUTCOME_DEADLINE_EXCEEDED', '42'],
    );
  });

  test('a built-in tool shows with its response', async () => {
    const tool = { id: 't', toolType: 'URL_CONTEXT' };
    const parts = [{ toolCall: { ...tool, args: { url: 'u' } } }, { toolResponse: { ...tool, response: { ok: 1 } } }];
    const [{ name, input, output }] = toolsOf(await read(last(parts)));
    assert.deepEqual({ name, input, output }, { name: 'url_context', input: { url: 'u' }, output: { ok: 1 } });
  });

  test('a function that the server has answered no longer waits', async () => {
    const stream = await read(
      last([{ functionCall: { name: 'f' } }, { functionResponse: { name: 'f', response: {} } }]),
    );
    assert.deepEqual([toolsOf(stream)[0].state, stream.finishReason], ['output-available', 'stop']);
  });
});

describe('grounding', () => {
  const groundingChunks = ['a', 'b'].map((name) => ({ web: { uri: `https://${name}.test/`, title: name } }));
  const support = (segment, ...groundingChunkIndices) => ({ segment, groundingChunkIndices });
  const grounded = (...groundingSupports) => ({ groundingMetadata: { groundingChunks, groundingSupports } });
  const bytes = (text) => Buffer.byteLength(text);
  const FIRST = 'Malmö lies in Skåne.';

  test('a sentence gets the mark of its source, at an offset that counts bytes', async () => {
    const stream = await read(
      chunk([{ text: 'Malmö lies ' }]),
      chunk([{ text: 'in Skåne. It is 🌊 wet. So.' }]),
      last(
        [],
        grounded(support({ endIndex: bytes(FIRST) }, 1), support({ endIndex: bytes(`${FIRST} It is 🌊 wet.`) }, 0, 1)),
      ),
    );
    assert.deepEqual(proseOf(stream), ['Malmö lies in Skåne.[2] It is 🌊 wet.[1][2] So.']);
    assert.equal(stream.text, 'Malmö lies in Skåne. It is 🌊 wet. So.');
  });

  test('the marks show again when the message is stored', async () => {
    const stream = await read(last([{ text: FIRST }], grounded(support({ endIndex: bytes(FIRST) }, 1))));
    assert.deepEqual(
      new Projection().blocksOf(JSON.parse(JSON.stringify(stream.message.parts)), 'whole'),
      stream.blocks,
    );
  });

  test('an offset counts from the start of its own part', async () => {
    const parts = [{ text: 'Hm', thought: true }, { text: 'Åh. ' }, { text: `${FIRST} So.` }];
    const stream = await read(last(parts, grounded(support({ partIndex: 2, endIndex: bytes(FIRST) }, 0))));
    assert.deepEqual(proseOf(stream), [`Åh. ${FIRST}[1] So.`]);
  });

  test('the quoted words decide where the offset does not fit them', async () => {
    const stream = await read(
      last([{ text: `Well. ${FIRST} So.` }], grounded(support({ endIndex: 5, text: FIRST }, 0))),
    );
    assert.deepEqual(proseOf(stream), [`Well. ${FIRST}[1] So.`]);
  });

  test('a support that names no text or no source adds no mark', async () => {
    const supports = [support({ endIndex: 999 }, 0), support({ endIndex: 4 }, 7, -1, 'x', null), support(null, 0)];
    assert.deepEqual(proseOf(await read(last([{ text: FIRST }], grounded(...supports)))), [FIRST]);
  });

  test('reasoning and calls stay in their places', async () => {
    const parts = [{ text: 'Hm', thought: true }, { text: FIRST }, { functionCall: { name: 'f', args: {} } }];
    const stream = await read(last(parts, grounded(support({ text: FIRST }, 0))));
    assert.deepEqual(kindsOf(stream.blocks), ['reasoning', 'text', 'tool', 'sources']);
  });

  test('places, images and recited pages are sources too', async () => {
    const chunks = [{ maps: { uri: 'https://m.test/' } }, { image: { sourceUri: 'https://i.test/' } }];
    const citationMetadata = { citationSources: [{ uri: 'https://c.test/' }] };
    const { blocks } = await read(last([], { groundingMetadata: { groundingChunks: chunks }, citationMetadata }));
    assert.deepEqual(
      blocks[0].props.items.map(({ url }) => url),
      ['https://m.test/', 'https://i.test/', 'https://c.test/'],
    );
  });
});

test('a file that is given by its address shows', async () => {
  const fileData = { fileUri: 'https://a.test/f', mimeType: 'application/pdf', displayName: 'Plan' };
  const { blocks } = await read(last([{ fileData }]));
  assert.deepEqual(propsOf(blocks, 'file'), [{ url: fileData.fileUri, mediaType: fileData.mimeType, name: 'Plan' }]);
});

test('a transcript is the answer’s text', async () => {
  assert.equal((await read(last([{ audioTranscription: { text: 'Hi' } }]))).text, 'Hi');
});

test('a second candidate stays out of the first', async () => {
  assert.equal((await read(chunk([{ text: 'Other' }], { index: 1 }), last([{ text: 'Hi' }]))).text, 'Hi');
});

test('what tools put into the prompt counts as input', async () => {
  const usageMetadata = { promptTokenCount: 3, toolUsePromptTokenCount: 4 };
  assert.equal((await read({ ...last([]), usageMetadata })).usage.inputTokens, 7);
});
