// The graphs that the LangGraph dev server runs in the tests.
import { AIMessage } from '@langchain/core/messages';
import { interrupt, MessagesAnnotation, START, StateGraph } from '@langchain/langgraph';
import { createAgent, humanInTheLoopMiddleware, tool } from 'langchain';
import { z } from 'zod';
import { ScriptedModel } from './model.js';

const model = new ScriptedModel({});
const schema = z.object({ city: z.string() });

/** LangChain's own agent. A booking needs approval. */
export const agent = createAgent({
  model,
  tools: [
    tool(({ city }) => JSON.stringify({ city, degrees: 4 }), { name: 'weather', schema }),
    tool(({ city }) => `Booked ${city}.`, { name: 'book', schema }),
  ],
  middleware: [humanInTheLoopMiddleware({ interruptOn: { book: true } })],
}).graph;

const graphOf = (nodes) =>
  Object.entries(nodes)
    .reduce((graph, [name, node]) => graph.addNode(name, node).addEdge(START, name), new StateGraph(MessagesAnnotation))
    .compile();

const report = (answer) => ({ messages: [new AIMessage(`Got \`${JSON.stringify(answer)}\``)] });

/** It has no tools of its own, so it ends at a call. */
export const plain = graphOf({ model: async ({ messages }) => ({ messages: [await model.invoke(messages)] }) });

export const nested = graphOf({ inner: plain });

/** Interrupts with the arguments that the user's message holds as JSON, and reports the answer. */
export const ask = graphOf({
  ask({ messages }) {
    const { text } = messages.at(-1);
    return report(text.startsWith('[') ? interrupt(...JSON.parse(text)) : 'no question');
  },
});

export const twice = graphOf({ ask: () => report([interrupt('From where?'), interrupt('To where?')]) });

export const both = graphOf({
  name: () => report(interrupt('Your name?')),
  town: () => report(interrupt('Your town?')),
});
