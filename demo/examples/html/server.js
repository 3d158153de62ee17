import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { json } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';

const FILES = {
  '/': ['text/html', new URL('index.html', import.meta.url)],
  '/outkit.js': ['text/javascript', new URL(import.meta.resolve('outkit-elements/dist/cdn/outkit.global.js'))],
};

/** Stands in for a model: it gives the same markdown to every question, a word at a time. */
async function* answer(question) {
  const text = `You asked: ${question}

| Tent   | Sleeps | Weight | Price |
| ------ | ------ | ------ | ----- |
| Ridge  | 2      | 1.9 kg | $340  |
| Solo   | 1      | 0.9 kg | $260  |
| Family | 4      | 4.6 kg | $480  |

> [!TIP]
> Click a column's heading to sort by it.`;
  for (const word of text.split(/(?<=\S) /)) yield await sleep(30, `${word} `);
}

async function respond(request, response) {
  if (request.url === '/api/chat') {
    const { message } = await json(request);
    response.writeHead(200, { 'content-type': 'text/plain; charset=utf-8' });
    for await (const word of answer(message)) response.write(word);
    return response.end();
  }
  if (!FILES[request.url]) return response.writeHead(404).end();
  const [type, file] = FILES[request.url];
  const body = await readFile(file);
  response.writeHead(200, { 'content-type': type }).end(body);
}

const server = createServer((request, response) =>
  respond(request, response).catch((error) => {
    console.error(error);
    response.destroy();
  }),
);
server.listen(process.env.PORT ?? 3000, '127.0.0.1', () => {
  console.log(`Open http://127.0.0.1:${server.address().port}`);
});
