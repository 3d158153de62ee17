import { createAgent, humanInTheLoopMiddleware, tool } from 'langchain';
import { z } from 'zod';
import { model } from './model.js';

const schema = z.object({ city: z.string() });

const weather = tool(({ city }) => JSON.stringify({ city, degrees: 4 }), {
  name: 'weather',
  description: 'Gives the weather in a city',
  schema,
});

const book = tool(({ city }) => `Booked ${city}.`, { name: 'book', description: 'Books a trip to a city', schema });

export const agent = createAgent({
  model,
  tools: [weather, book],
  // The graph stops before it runs `book`, and the chat shows Approve and Deny.
  middleware: [humanInTheLoopMiddleware({ interruptOn: { book: true } })],
}).graph;
