// A stand-in for an OpenAI-compatible server.
import { json } from 'node:stream/consumers';
import { listen } from './http.ts';

export const FOREVER = new Promise(() => {});
/** Breaks the connection. */
export const CUT = Symbol('cut');

const chunk = (delta, finish = null, usage = undefined) =>
  `data: ${JSON.stringify({ id: 'c', model: 'm', choices: [{ index: 0, delta, finish_reason: finish }], usage })}\n\n`;

async function play(moves, response, callId) {
  if (moves.status) {
    const body = JSON.stringify({ error: { message: moves.message } });
    return response.writeHead(moves.status, { 'content-type': 'application/json' }).end(body);
  }
  response.writeHead(200, { 'content-type': 'text/event-stream' }).write(chunk({ role: 'assistant', content: '' }));
  for (const move of moves) {
    if (move === CUT) return response.socket.end();
    if (move.error) return response.end(`data: ${JSON.stringify({ error: { message: move.error } })}\n\n`);
    if (move.then) await move;
    else if (typeof move === 'string') response.write(chunk({ content: move }));
    else {
      const call = { name: move.call, arguments: JSON.stringify(move.input ?? {}) };
      response.write(chunk({ tool_calls: [{ index: 0, id: callId, type: 'function', function: call }] }));
    }
  }
  const usage = { prompt_tokens: 10, completion_tokens: 5, total_tokens: 15 };
  response.end(`${chunk({}, moves.some((move) => move.call) ? 'tool_calls' : 'stop', usage)}data: [DONE]\n\n`);
}

/**
 * Answers each request with the next of `replies`, and then with the last one again. A reply is
 * `{ status, message }`, a function of the request's body, or a list of moves: text, `{ call, input }`,
 * `{ error }`, `CUT`, or a promise to wait for.
 */
export async function standIn(t, ...replies) {
  const upstream = { requests: [], open: 0, baseUrl: '' };
  const origin = await listen(t, async (request, response) => {
    upstream.open++;
    response.on('close', () => upstream.open--);
    const body = await json(request);
    const count = upstream.requests.push({ url: request.url, headers: request.headers, body });
    const reply = replies[count - 1] ?? replies.at(-1);
    await play(typeof reply === 'function' ? reply(body) : reply, response, `call-${count}`);
  });
  upstream.baseUrl = `${origin}/v1`;
  return upstream;
}

/** `text` in pieces of a few characters, as a model sends it. */
export const tokens = (text) => text.match(/[^]{1,7}/gu);

export const TABLE = '| Item | Price |\n| --- | --- |\n| Tent | 120 |\n| Stove | 45 |';
