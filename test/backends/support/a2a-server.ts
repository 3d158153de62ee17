// The maker's A2A server with a scripted agent: JSON-RPC at /a2a and REST at /a2a/rest, in versions 1.0 and 0.3.
import { randomUUID } from 'node:crypto';
import { AgentCard, Message, Task, TaskArtifactUpdateEvent, TaskStatusUpdateEvent } from '@a2a-js/sdk';
import { AgentEvent, DefaultRequestHandler, InMemoryTaskStore } from '@a2a-js/sdk/server';
import { jsonRpcHandler, restHandler, UserBuilder } from '@a2a-js/sdk/server/express';
import express from 'express';
import { button, data, surface, text } from '../../support/a2ui.js';

const CARD = AgentCard.fromJSON({
  name: 'Harbour guide',
  capabilities: { streaming: true },
  supportedInterfaces: ['JSONRPC', 'HTTP+JSON'].flatMap((protocolBinding) =>
    ['1.0', '0.3'].map((protocolVersion) => ({ url: 'http://127.0.0.1/', protocolBinding, protocolVersion })),
  ),
});

/** What the agent does, by the first word of what it is told. Any other word answers its question. */
const SCRIPTS = {
  tide({ status, artifact }) {
    status('WORKING', 'Checking the tables…');
    artifact([{ text: 'High water ' }]);
    artifact([{ text: 'is at noon.' }], { append: true });
    status('COMPLETED');
  },
  chart({ status, artifact }) {
    artifact([{ url: 'https://tides.example/chart.pdf', mediaType: 'application/pdf', filename: 'chart.pdf' }]);
    status('COMPLETED');
  },
  form({ status, artifact }) {
    const messages = surface([text('state', { path: '/state' }), button('Moor', { berth: 7 })], { state: 'Free' });
    artifact(messages.map((message) => ({ data: message })));
    status('COMPLETED');
  },
  Moor({ status, artifact }) {
    artifact([{ data: data('/state', 'Taken') }]);
    status('COMPLETED');
  },
  fail: ({ status }) => status('FAILED', 'The tables are locked.'),
  book: ({ status }) => status('INPUT_REQUIRED', 'For which port?'),
};

/** `received` gets the context of each request. */
export function a2aApp(received = []) {
  const executor = {
    cancelTask: async () => {},
    async execute(request, bus) {
      received.push(request);
      const { taskId, contextId, userMessage, task } = request;
      const [given] = [userMessage.parts[0].content.value].flat();
      const word = given.action?.name ?? given;
      const said = (text) => ({ messageId: randomUUID(), contextId, role: 'ROLE_AGENT', parts: [{ text }] });
      const status = (state, text) => {
        const update = { taskId, contextId, status: { state: `TASK_STATE_${state}`, message: text && said(text) } };
        bus.publish(AgentEvent.statusUpdate(TaskStatusUpdateEvent.fromJSON(update)));
      };
      const artifact = (parts, more) => {
        const update = { taskId, contextId, artifact: { artifactId: 'answer', parts }, ...more };
        bus.publish(AgentEvent.artifactUpdate(TaskArtifactUpdateEvent.fromJSON(update)));
      };
      if (word === 'hello') {
        bus.publish(AgentEvent.message(Message.fromJSON(said('Good morning.'))));
      } else {
        const fresh = Task.fromJSON({ id: taskId, contextId, status: { state: 'TASK_STATE_SUBMITTED' } });
        bus.publish(AgentEvent.task(task ?? { ...fresh, history: [userMessage] }));
        if (task) status('COMPLETED', `Booked for ${word}.`);
        else SCRIPTS[word]({ status, artifact });
      }
      bus.finished();
    },
  };
  const options = {
    requestHandler: new DefaultRequestHandler(CARD, new InMemoryTaskStore(), executor),
    userBuilder: UserBuilder.noAuthentication,
    legacyCompat: { enabled: true },
  };
  return express().use('/a2a/rest', restHandler(options)).use('/a2a', jsonRpcHandler(options));
}
