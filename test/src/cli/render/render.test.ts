import assert from 'node:assert/strict';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { documentOf } from '../../../../src/cli/render/document.ts';
import { enhance } from '../../../../src/stream/index.ts';
import { sse } from '../../../support/streams.ts';
import { folderWith, outkit } from '../support/command.ts';

const MARKDOWN = '# Größen 京都\n\n| Item | € |\n| --- | --- |\n| 🍵 | 3 |\n\n```sh\nls\npwd\n```\n';
const BLOCKS = enhance(MARKDOWN);
const delta = (content) => `data: ${JSON.stringify({ choices: [{ delta: { content } }] })}\n\n`;
const SSE = `${delta(MARKDOWN)}data: [DONE]\n\n`;

async function render(t, name, content, ...flags) {
  const folder = folderWith(t, { [name]: content });
  const out = join(folder, 'out');
  const result = await outkit(t, 'render', join(folder, name), '--json', '-o', out, ...flags);
  return { ...result, blocks: existsSync(out) ? JSON.parse(readFileSync(out, 'utf8')) : undefined };
}

const SAVES = {
  clean: (text) => text,
  bom: (text) => `\ufeff${text}`,
  crlf: (text) => text.replaceAll('\n', '\r\n'),
  cr: (text) => text.replaceAll('\n', '\r'),
  notepad: (text) => Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`, 'utf16le'),
  bigEndian: (text) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16(),
  unmarked: (text) => Buffer.from(text, 'utf16le'),
  unmarkedBigEndian: (text) => Buffer.from(text, 'utf16le').swap16(),
};

describe('outkit render', () => {
  for (const [name, content] of Object.entries({
    'answer.md': MARKDOWN,
    markdown: MARKDOWN,
    'blocks.json': JSON.stringify(BLOCKS, null, 2),
    'commented.json': `// exported\n/* by a tool */\n${JSON.stringify(BLOCKS)}`,
    'fenced.json': `\`\`\`json\n${JSON.stringify(BLOCKS)}\n\`\`\`\n`,
    'stream.json': SSE,
    envelope: JSON.stringify({ blocks: BLOCKS }),
    'openai.sse': SSE,
    'with-comment.txt': `: PROCESSING\n\nid: 1\n${SSE}`,
    'with-headers.txt': `HTTP/1.1 100 Continue\n\nHTTP/2 200\ncontent-type: text/event-stream\n\n${SSE}`,
    'ollama.ndjson': `${JSON.stringify({ message: { content: MARKDOWN }, done: false })}\n{"done":true}\n`,
  })) {
    it(`gives the same blocks for ${name}, however it was saved`, async (t) => {
      for (const [way, save] of Object.entries(SAVES)) {
        const { code, blocks } = await render(t, name, save(content));
        assert.deepEqual({ way, code, blocks }, { way, code: 0, blocks: BLOCKS });
      }
    });
  }

  it('never takes a .md file for a stream', async (t) => {
    assert.deepEqual((await render(t, 'a.md', 'data: is plural')).blocks, enhance('data: is plural'));
  });

  it('asks for a code page rather than guess it', async (t) => {
    const bytes = Buffer.from('Price\n\n\x80 5 caf\xe9', 'latin1');
    assert.match((await render(t, 'a.md', bytes)).err, /Line 3 is not valid utf-8.*--encoding/);
    assert.deepEqual(
      (await render(t, 'a.md', bytes, '--encoding', 'windows-1252')).blocks,
      enhance('Price\n\n€ 5 café'),
    );
    assert.equal((await render(t, 'a.md', bytes, '--encoding', 'klingon')).code, 2);
  });

  it('writes what came before a cut-off, and fails', async (t) => {
    const { code, err, blocks } = await render(t, 'cut.sse', delta('Half an answer'));
    assert.deepEqual([code, blocks], [1, enhance('Half an answer')]);
    assert.match(err, /cut off/);
  });

  it('says so when an event in a capture is damaged', async (t) => {
    const { code, err, blocks } = await render(
      t,
      'a.sse',
      `${delta('Kept')}data: {"choices":[{"del\n\ndata: [DONE]\n\n`,
    );
    assert.deepEqual([code, blocks], [1, enhance('Kept')]);
    assert.match(err, /choices.* is not valid JSON/);
  });

  it('writes nothing for what is no answer', async (t) => {
    for (const [name, content, cause] of [
      ['a.md', '\ufeff \r\n', /empty/],
      ['a.png', Buffer.from('89504e470d0a1a0a0000000d4948445200000001', 'hex'), /not text/],
      ['a.json', '{"name":"other data"}', /Expected an AI answer/],
      ['a.json', '{"error":{"message":"No credit"}}', /No credit/],
      ['a.json', 'plain words', /Expected an AI answer/],
      ['a.txt', '<!doctype html><title>Sign in</title>', /web page/],
    ]) {
      const { code, err, blocks } = await render(t, name, content);
      assert.deepEqual([code, blocks], [1, undefined]);
      assert.match(err, cause);
    }
  });

  it('names the --text-path that reads a stream in an unknown shape', async (t) => {
    const { err } = await render(t, 'a.sse', sse({ out: { piece: 'Hi' } }));
    assert.match(err, /If the text is at out\.piece, set --text-path out\.piece\.$/m);
  });

  it('takes a body for JSON where its captured headers say so', async (t) => {
    const capture = 'HTTP/1.1 200 OK\nContent-Type: application/json\n\n{"answer":"Hi","took":3}';
    assert.deepEqual((await render(t, 'a.txt', capture)).blocks, enhance('Hi'));
  });

  it('reads a stream in an unknown shape with --text-path', async (t) => {
    const { blocks } = await render(t, 'a.txt', '{"out":{"piece":"Hi"}}\n', '--text-path', 'out.piece');
    assert.deepEqual(blocks, enhance('Hi'));
  });

  it('offers no approval in the page, and keeps the request in the JSON', async (t) => {
    const capture = sse(
      { type: 'tool-input-available', toolCallId: 'c', toolName: 'pay', input: { amount: 5 } },
      { type: 'tool-approval-request', toolCallId: 'c', approvalId: 'p' },
      { type: 'finish' },
    );
    const { blocks } = await render(t, 'a.sse', capture);
    const [shown] = JSON.parse(/id="answer">(.*?)<\/script>/.exec(documentOf({ blocks }, '', 'auto'))[1]).blocks;
    assert.equal(blocks[0].props.state, 'approval-requested');
    assert.deepEqual(shown.props, { ...blocks[0].props, state: 'input-available' });
  });

  it('keeps the answer and the title out of the markup', () => {
    const blocks = enhance('# A **bold** `</title>`\n\n</script><img src=x> <!-- $& </noscript>');
    const page = documentOf({ blocks, design: {} }, 'kit("</script><!--")', 'auto');
    assert.match(page, /<title>A bold &#60;\/title&#62;<\/title>/);
    assert.doesNotMatch(page, /<img|<!--/);
    assert.equal(page.match(/<\/script>/g).length, 3);
    assert.deepEqual(JSON.parse(/id="answer">(.*?)<\/script>/.exec(page)[1]).blocks, blocks);
  });
});

describe('outkit render, with input that only looks like something else', () => {
  it('keeps prose that opens like an event, and shows front matter as code', async (t) => {
    const prose = 'data: is the new oil\n\nOr so they say.';
    assert.deepEqual((await render(t, 'a.txt', prose)).blocks, enhance(prose));
    assert.equal((await render(t, 'a.md', '---\ntitle: X\n---\n\nHi')).blocks[0].props.code, 'title: X');
  });

  it('fails at a captured error response', async (t) => {
    const { blocks, err } = await render(t, 'a.txt', 'HTTP/1.1 500 Oops\r\nserver: x\r\n\r\nBroken');
    assert.deepEqual([blocks, /HTTP 500: Broken/.test(err)], [undefined, true]);
  });
});
