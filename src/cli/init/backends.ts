// The source of a chat route for each kind of server.

export const PAGE_FILE = 'outkit-chat.html';
export const SERVER_ORIGIN = 'http://127.0.0.1:8787';

const OPEN_TO_ALL = '// Whoever can reach this route spends your key. Before you deploy it, add `authorize`.';

/** The code that creates the handler. `read` gives the expression for an environment variable. */
function handler(read = (name: string): string => `process.env.${name}`, indent = ''): string {
  return `createCompletionsHandler({
  baseUrl: ${read('OUTKIT_BASE_URL')},
  model: ${read('OUTKIT_MODEL')},
  apiKey: ${read('OUTKIT_API_KEY')},
})`.replaceAll('\n', `\n${indent}`);
}

export const nextRoute = `import { createCompletionsHandler } from 'outkit-elements/server';

${OPEN_TO_ALL}
export const POST = ${handler()};
`;

export const nextPagesRoute = `import { createCompletionsHandler, toNodeHandler } from 'outkit-elements/server';

${OPEN_TO_ALL}
const chat = ${handler()};

export const config = { api: { bodyParser: false, responseLimit: false } };

export default toNodeHandler(chat);
`;

export const astroRoute = `import type { APIRoute } from 'astro';
import { getSecret } from 'astro:env/server';
import { createCompletionsHandler } from 'outkit-elements/server';

export const prerender = false;

${OPEN_TO_ALL}
export const POST: APIRoute = ({ request }) =>
  ${handler((name) => `getSecret('${name}')`, '  ')}(request);
`;

export const svelteKitRoute = `import { env } from '$env/dynamic/private';
import { createCompletionsHandler } from 'outkit-elements/server';

${OPEN_TO_ALL}
/** @type {import('./$types').RequestHandler} */
export const POST = ({ request }) =>
  ${handler((name) => `env.${name}`, '  ')}(request);
`;

const EXPRESS_CHAT = `import { createCompletionsHandler, toNodeHandler } from 'outkit-elements/server';

${OPEN_TO_ALL}
const chat = ${handler()};
`;

/** Serves the page and its script, and with `servesChat` the chat's route too. */
export const expressRouter = ({
  servesChat,
}: {
  servesChat: boolean;
}): string => `import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import express from 'express';
${servesChat ? EXPRESS_CHAT : ''}
const page = fileURLToPath(new URL('${PAGE_FILE}', import.meta.url));
const script = createRequire(import.meta.url).resolve('outkit-elements/dist/cdn/outkit.global.js');

export const outkit = express.Router();${servesChat ? "\noutkit.post('/api/chat', toNodeHandler(chat));" : ''}
outkit.get('/chat', (request, response) => response.sendFile(page, { dotfiles: 'allow' }));
outkit.get('/outkit.global.js', (request, response) => response.sendFile(script, { dotfiles: 'allow' }));
`;

const PAGE_FILES = `
const script = createRequire(import.meta.url).resolve('outkit-elements/dist/cdn/outkit.global.js');
const file = async (path, type) => new Response(await readFile(path), { headers: { 'content-type': type } });
`;

const PAGE_ROUTES = `
  if (pathname === '/') return file(new URL('${PAGE_FILE}', import.meta.url), 'text/html');
  if (pathname === '/outkit.global.js') return file(script, 'text/javascript');`;

const PAGE_IMPORTS = `import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
`;

/** A server of its own, for a project that has none. */
export function standaloneServer({ servesPage }: { servesPage: boolean }): string {
  const forPage = (source: string): string => (servesPage ? source : '');
  return `${forPage(PAGE_IMPORTS)}import { createServer } from 'node:http';
import { createCompletionsHandler, loopbackOnly, toNodeHandler } from 'outkit-elements/server';

const chat = ${handler()};
${forPage(PAGE_FILES)}
async function app(request) {
  const { pathname } = new URL(request.url);
  if (pathname === '/api/chat') return chat(request);${forPage(PAGE_ROUTES)}
  return new Response('Not found', { status: 404 });
}

// Only pages on this machine may call it. To deploy it, replace \`loopbackOnly\` with the handler's \`authorize\`.
const server = createServer(toNodeHandler(loopbackOnly(app)));
server.listen(process.env.OUTKIT_PORT ?? ${new URL(SERVER_ORIGIN).port}, '127.0.0.1', () => {
  console.log(\`Listening on http://127.0.0.1:\${server.address().port}\`);
});
`;
}
