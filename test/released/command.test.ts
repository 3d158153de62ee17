import assert from 'node:assert/strict';
import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { json } from 'node:stream/consumers';
import { after, describe, it } from 'node:test';
import { promisify } from 'node:util';
import { COMMAND, listen, PACKAGE } from './support/kit.js';

const cwd = mkdtempSync(join(tmpdir(), 'outkit-released-'));
after(() => rmSync(cwd, { recursive: true }));
writeFileSync(join(cwd, 'answer.md'), Buffer.from('Café', 'latin1'));
writeFileSync(join(cwd, 'stream.txt'), 'data: Hello\n\n');

const outkit = async (...args) =>
  (await promisify(execFile)(process.execPath, [COMMAND, ...args], { cwd, env: {} })).stdout;

describe('the released command', { concurrency: 2 }, () => {
  for (const args of [['help'], ['-h'], ['--help'], ['init', '--help'], ['serve', '--help'], ['render', '-h']]) {
    it(`"${args.join(' ')}" shows the usage`, async () => assert.match(await outkit(...args), /Usage: outkit/));
  }

  for (const flag of ['-v', '--version']) {
    it(`${flag} shows the version`, async () => assert.equal((await outkit(flag)).trim(), PACKAGE.version));
  }

  it('exits with 1 when the work fails, and with 2 when the command line is wrong', async () => {
    await assert.rejects(outkit('render', 'missing.md'), { code: 1 });
    await assert.rejects(outkit('render', '--made-up'), { code: 2 });
  });

  it('render takes --json, --encoding and -o', async () => {
    await outkit('render', 'answer.md', '--json', '--encoding', 'windows-1252', '-o', 'blocks.json');
    assert.equal(JSON.parse(readFileSync(join(cwd, 'blocks.json'), 'utf8'))[0].props.content, 'Café');
  });

  it('render takes --title, --theme, --protocol and --out', async () => {
    await outkit(
      'render',
      'stream.txt',
      '--title',
      'Mine',
      '--theme',
      'dark',
      '--protocol',
      'text',
      '--out',
      'page.html',
    );
    const page = readFileSync(join(cwd, 'page.html'), 'utf8');
    for (const expected of ['<title>Mine</title>', '<outkit-renderer theme="dark"', 'data: Hello'])
      assert.ok(page.includes(expected), expected);
  });

  for (const framework of ['next', 'astro', 'sveltekit', 'express', 'svelte', 'vue', 'angular', 'react', 'html']) {
    it(`init takes a folder and --framework ${framework}`, async () => {
      const folder = mkdtempSync(join(cwd, framework));
      await outkit('init', folder, '--framework', framework);
      assert.match(readdirSync(folder, { recursive: true }).join(), /outkit-?chat/i);
    });
  }

  it('init --dry-run writes nothing', async () => {
    const folder = mkdtempSync(join(cwd, 'dry'));
    assert.match(await outkit('init', folder, '--dry-run'), /outkit-chat\.html/);
    assert.deepEqual(readdirSync(folder), []);
  });
});

/** Each gives the flags and the environment that name the model at `url`. */
const SETTINGS = {
  flags: (url) => [['--base-url', url, '--model', 'tiny', '--system', 'Be brief.'], { OUTKIT_API_KEY: 'test-key' }],
  'OUTKIT_ variables': (url) => [
    [],
    { OUTKIT_BASE_URL: url, OUTKIT_MODEL: 'tiny', OUTKIT_SYSTEM: 'Be brief.', OUTKIT_API_KEY: 'test-key' },
  ],
  'OPENAI_ variables': (url) => [
    ['--model', 'tiny', '--system', 'Be brief.'],
    { OPENAI_BASE_URL: url, OPENAI_API_KEY: 'test-key' },
  ],
};

describe('the released "outkit serve"', () => {
  for (const [name, settingsFor] of Object.entries(SETTINGS)) {
    it(`answers its routes, set up by ${name}`, { timeout: 30_000 }, async (context) => {
      const asked = [];
      const model = await listen(async (request, response) => {
        asked.push({ key: request.headers.authorization, ...(await json(request)) });
        response.writeHead(200, { 'content-type': 'text/event-stream' });
        response.end('data: {"choices":[{"delta":{"content":"Hello"},"finish_reason":"stop"}]}\n\ndata: [DONE]\n\n');
      });
      context.after(model.close);
      const [flags, env] = settingsFor(`${model.origin}/v1`);
      const server = spawn(process.execPath, [COMMAND, 'serve', '--port', '0', ...flags], { env });
      context.after(() => server.kill());
      const [origin] = /http:\/\/127\.0\.0\.1:\d+/.exec(await once(server.stdout, 'data'));
      const get = async (path, init) => (await fetch(origin + path, init)).text();
      const post = (path, body) =>
        get(path, { method: 'POST', headers: { 'content-type': 'application/json' }, body: JSON.stringify(body) });

      assert.match(await get('/'), /<outkit-chat/);
      assert.match(await get('/outkit.global.js'), /customElements/);
      assert.ok(JSON.parse(await get('/components')).components.some(({ name }) => name === 'table'));
      assert.match(await post('/api/chat', { messages: [{ role: 'user', content: 'Hi' }] }), /Hello/);
      assert.match(await post('/render/enhance', { content: 'Hello' }), /"type":"meta"[^]*Hello[^]*\[DONE\]/);
      assert.equal(asked[0].key, 'Bearer test-key');
      assert.equal(asked[0].model, 'tiny');
      assert.match(asked[0].messages[0].content, /Be brief\./);
    });
  }
});
