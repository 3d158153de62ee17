import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { folderWith, outkit } from '../support/command.ts';

const routeOf = (fields, options, send) => `import { streamText } from 'ai';
export async function POST(req) {
  const ${fields} = await req.json();
  return streamText({ model, ${options} }).${send}();
}`;

const CONVERTED = 'messages: await convertToModelMessages(messages)';
const UI_ROUTE = routeOf('{ messages }: { messages: UIMessage[] }', CONVERTED, 'toUIMessageStreamResponse');
const PROMPT_ROUTE = routeOf('{ prompt }', 'prompt', 'toUIMessageStreamResponse');
const PIPED = `async (req, res) => {
  const { messages } = req.body;
  streamText({ model, ${CONVERTED} }).pipeUIMessageStreamToResponse(res);
}`;

/** Runs `init` in a project that depends on `name`, and gives the attributes of the chat that it wrote. */
async function init(t, name, files) {
  const folder = folderWith(t, { 'package.json': JSON.stringify({ dependencies: { [name]: '*' } }), ...files });
  const { out } = await outkit(t, 'init', folder);
  const created = Array.from(out.matchAll(/created +(\S+)/g), ([, path]) => path);
  const text = created.map((path) => readFileSync(join(folder, path), 'utf8')).join('\n');
  return { folder, out, created, text, attributes: / (api=.*?) ?\/?>/.exec(text)[1] };
}

for (const [name, file, api] of [
  ['next', 'app/api/chat/route.ts', '/api/chat'],
  ['next', 'src/app/(shop)/api/assistant/route.js', '/api/assistant'],
  ['next', 'app/api/chat/[[...path]]/route.ts', '/api/chat'],
  ['next', 'pages/api/ask/index.ts', '/api/ask'],
  ['@sveltejs/kit', 'src/routes/ask/+server.ts', '/ask'],
  ['astro', 'src/pages/api/ask.ts', '/api/ask'],
  ['nuxt', 'server/api/ask.post.ts', '/api/ask'],
  ['react', 'api/ask.ts', '/api/ask'],
]) {
  test(`beside ${file} it writes only a chat for ${api}`, async (t) => {
    const { folder, out, created, attributes } = await init(t, name, { [file]: UI_ROUTE });
    assert.equal(attributes, `api="${api}"`);
    assert.equal(created.length, 1);
    assert.equal(readFileSync(join(folder, file), 'utf8'), UI_ROUTE);
    assert.doesNotMatch(out, /OUTKIT_API_KEY/);
  });
}

for (const [what, route, attributes] of [
  ['UI messages and sends text', routeOf('{ messages }', CONVERTED, 'toTextStreamResponse'), ''],
  ['model messages', routeOf('{ messages }', 'messages', 'toUIMessageStreamResponse'), ' format="openai"'],
  ['the messages of version 4', routeOf('{ messages }', 'messages', 'toDataStreamResponse'), ' format="openai"'],
  ['a prompt', PROMPT_ROUTE, ` template='{"prompt":"$message"}'`],
  ['what an agent does', 'export const POST = (r) => createAgentUIStreamResponse({ agent, uiMessages });', ''],
]) {
  test(`the chat fits a route that takes ${what}`, async (t) => {
    assert.equal(
      (await init(t, 'next', { 'app/api/chat/route.ts': route })).attributes,
      `api="/api/chat"${attributes}`,
    );
  });
}

test('it follows a route to the module that holds its handler', async (t) => {
  const files = { 'src/app/ask/route.ts': "export { POST } from '@/lib/chat';", 'src/lib/chat.ts': UI_ROUTE };
  assert.equal((await init(t, 'next', files)).attributes, 'api="/ask"');
});

test('it puts the basePath of Next.js in front', async (t) => {
  const files = { 'app/api/chat/route.ts': UI_ROUTE, 'next.config.mjs': "export default { basePath: '/shop' };" };
  assert.equal((await init(t, 'next', files)).attributes, 'api="/shop/api/chat"');
});

test('of several routes it takes the chat, and names the others', async (t) => {
  const { attributes, out } = await init(t, 'next', {
    'app/api/a-summary/route.ts': PROMPT_ROUTE,
    'app/api/support/route.ts': UI_ROUTE,
  });
  assert.equal(attributes, 'api="/api/support"');
  assert.match(out, /change api to \/api\/a-summary\./);
});

test('it says which part of a path varies', async (t) => {
  const { out } = await init(t, 'next', { 'app/api/[bot]/route.ts': UI_ROUTE });
  assert.match(out, /Fill in the part of api="\/api\/\[bot\]"/);
});

test('it says so where a route wants only the last message', async (t) => {
  const route = routeOf('{ message, id }', CONVERTED, 'toUIMessageStreamResponse');
  assert.match((await init(t, 'next', { 'app/api/chat/route.ts': route })).out, /reads one `message`/);
});

test('in Express it finds the route under its mount, and adds none of its own', async (t) => {
  const { attributes, text } = await init(t, 'express', {
    'server.js': "import { ai } from './routes/ai.js';\napp.use('/v1', ai);",
    'routes/ai.js': `ai.post('/login', login);\nai.post('/ask', ${PIPED});`,
  });
  assert.equal(attributes, 'api="/v1/ask"');
  assert.doesNotMatch(text, /\.post\(|OUTKIT_API_KEY/);
});

test('a comment, a test and an installed package are no routes', async (t) => {
  const { folder } = await init(t, 'next', {
    'app/api/old/route.ts': '// return result.toUIMessageStreamResponse();',
    'pages/api/ask.test.ts': UI_ROUTE,
    'node_modules/x/server.js': `app.post('/ask', ${PIPED});`,
  });
  assert.deepEqual(readdirSync(join(folder, 'app/api/chat')), ['route.js']);
});
