// The graphs that the LangGraph dev server runs in the tests. This folder is laid over a copy of the example, which
// brings `agent.js`.
import { AIMessage } from '@langchain/core/messages';
import { interrupt, MessagesAnnotation, START, StateGraph } from '@langchain/langgraph';
import { model } from './model.js';

export { agent } from './agent.js';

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
