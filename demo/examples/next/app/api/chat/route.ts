import { convertToModelMessages, stepCountIs, streamText, tool, type UIMessage } from 'ai';
import { z } from 'zod';
import { model } from './model';

const tools = {
  get_forecast: tool({
    description: 'Gives the weather in a city',
    inputSchema: z.object({ city: z.string() }),
    execute: ({ city }) => ({ city, degrees: 12 }),
  }),
};

export async function POST(request: Request): Promise<Response> {
  // Check your own session here.
  if (request.headers.get('authorization') !== 'Bearer secret') return new Response('No token', { status: 401 });
  const { messages }: { messages: UIMessage[] } = await request.json();
  const result = streamText({
    model,
    tools,
    messages: await convertToModelMessages(messages),
    stopWhen: stepCountIs(2),
  });
  return result.toUIMessageStreamResponse();
}
