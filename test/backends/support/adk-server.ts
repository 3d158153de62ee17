// The maker's ADK runner with a scripted model, behind the routes that `adk api_server` has.
import { BaseLlm, FunctionTool, InMemoryRunner, LlmAgent, setLogger, StreamingMode } from '@google/adk';
import express from 'express';
import { z } from 'zod';

setLogger(null);

const APP_NAME = 'my_agent';
const USAGE = { promptTokenCount: 10, candidatesTokenCount: 2, totalTokenCount: 12 };

const reply = (parts, more) => ({ content: { role: 'model', parts }, ...more });

/** Pieces and then the whole, as ADK's own models give a streamed text. */
function* say(pieces, isStreaming) {
  if (isStreaming) for (const text of pieces) yield reply([{ text }], { partial: true });
  yield reply([{ text: pieces.join('') }], { finishReason: 'STOP', usageMetadata: USAGE });
}

class ScriptedModel extends BaseLlm {
  async *generateContentAsync({ contents }, isStreaming) {
    const { text, functionResponse } = contents.at(-1).parts[0];
    if (functionResponse) {
      yield* say(['The tool said: ', functionResponse.response.result ?? 'no', '.'], isStreaming);
    } else if (text === 'fail') {
      yield { errorCode: 'RESOURCE_EXHAUSTED', errorMessage: 'The quota is used up.' };
    } else if (text === 'count') {
      yield* say([`I have seen ${contents.length} messages.`], isStreaming);
    } else {
      const parts = [
        { text: 'A tool knows.', thought: true },
        { functionCall: { name: text, args: { port: 'Hull' } } },
      ];
      yield reply(parts, { finishReason: 'STOP', usageMetadata: USAGE });
    }
  }
}

/** `booked` gets the input of each run of the tool that needs an approval. */
export function adkApp(booked = []) {
  const parameters = z.object({ port: z.string() });
  const book = (input) => {
    booked.push(input);
    return { result: 'booked' };
  };
  const tools = [
    new FunctionTool({ name: 'tide', description: 'Tides', parameters, execute: () => ({ result: 'noon' }) }),
    new FunctionTool({ name: 'book', description: 'Books', parameters, execute: book, requireConfirmation: true }),
  ];
  const agent = new LlmAgent({ name: 'guide', model: new ScriptedModel({ model: 'scripted' }), tools });
  const runner = new InMemoryRunner({ agent, appName: APP_NAME });

  const app = express().use(express.json());
  app.post('/adk/apps/:appName/users/:userId/sessions', async ({ params }, response) => {
    response.json(await runner.sessionService.createSession({ ...params }));
  });
  app.post('/adk/:route', async ({ params, body }, response) => {
    const { appName, userId, sessionId, newMessage, streaming } = body;
    if (!(await runner.sessionService.getSession({ appName, userId, sessionId }))) {
      return response.status(404).json({ detail: 'Session not found' });
    }
    const runConfig = { streamingMode: streaming ? StreamingMode.SSE : StreamingMode.NONE };
    const events = [];
    for await (const event of runner.runAsync({ userId, sessionId, newMessage, runConfig }))
      events.push(JSON.stringify(event));
    if (params.route === 'run') response.type('json').end(`[${events}]`);
    else response.type('text/event-stream').end(events.map((event) => `data: ${event}\n\n`).join(''));
  });
  return app;
}
