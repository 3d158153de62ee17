// An AI SDK chat route as its docs write one, with a scripted model.
import { json } from 'node:stream/consumers';
import { z } from 'zod';
import { demoScript, scriptedModel } from '../../demo/server/scripted-model.js';

const script = (question, results, prompt) => {
  if (question === 'loop') return { calls: { get_local_time: {} } };
  if (question === 'server loop') return { calls: { get_forecast: {} } };
  if (question === 'book twice')
    return results.length
      ? { text: results.map(({ type }) => type).join() }
      : { calls: { book_train: {}, book_hotel: {} } };
  if (question === 'slow tool') return { calls: { slow: {} } };
  if (question.startsWith('say ')) return { text: question.slice(4) };
  return demoScript(question, results, prompt);
};

/** `route.holdAt` makes the model wait before a piece of text that matches, until `route.release()`. */
export function aiRoute(ai) {
  const route = { requests: [], prompts: [], ran: [], faults: [], aborted: 0, holdAt: undefined, release() {}, handle };
  const tool = (name, result, more) =>
    ai.tool({ inputSchema: z.looseObject({}), execute: async () => (route.ran.push(name), result), ...more });
  const tools = {
    get_forecast: tool('get_forecast', 'Sun'),
    book_train: tool('book_train', { seat: '42A' }, { needsApproval: true }),
    book_hotel: tool('book_hotel', { room: 7 }, { needsApproval: true }),
    slow: tool('slow', new Promise(() => {})),
    get_local_time: ai.tool({ inputSchema: z.object({}) }),
  };
  const pause = async ({ delta }) => {
    if (!route.holdAt?.test(delta ?? '')) return;
    route.holdAt = undefined;
    await new Promise((resolve) => (route.release = resolve));
  };
  const model = scriptedModel(
    (question, results, prompt) => (route.prompts.push(prompt), script(question, results, prompt)),
    pause,
  );
  let running;

  async function replay(response) {
    if (!running) return void response.writeHead(204).end();
    response.writeHead(200, { 'content-type': 'text/event-stream' });
    const copies = running.tee();
    running = copies[0];
    for await (const text of copies[1]) response.write(text);
    response.end();
  }

  async function handle(request, response) {
    if (request.method === 'GET') return replay(response);
    if (request.method === 'DELETE') return void (route.requests.push({ stopped: request.url }), response.end());
    const body = await json(request);
    route.requests.push({ ...body, headers: request.headers });
    response.on('close', () => response.writableEnded || route.aborted++);
    try {
      const messages = await ai.validateUIMessages({ messages: body.messages, tools });
      const onError = ({ error }) => route.faults.push(error.message);
      const result = ai.streamText({
        model,
        tools,
        messages: await ai.convertToModelMessages(messages),
        stopWhen: ai.stepCountIs(3),
        onError,
      });
      const consumeSseStream = ({ stream }) => void (running = stream);
      const options = {
        originalMessages: messages,
        generateMessageId: ai.generateId,
        onError: (error) => error.message,
        onFinish: () => (running = undefined),
      };
      ai.pipeUIMessageStreamToResponse({ response, stream: result.toUIMessageStream(options), consumeSseStream });
    } catch (error) {
      route.faults.push(error.message);
      response.writeHead(400).end(error.message);
    }
  }

  return route;
}
