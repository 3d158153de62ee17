// Flowise's prediction API, streamed or in one piece.
import { providerError } from '../core/errors.js';
import type { Props } from '../core/types.js';
import { tryParse } from '../core/values.js';
import { emitDocuments } from './documents.js';
import type { EmitEvent } from './events.js';
import { asRecords, asText } from './fields.js';
import type { PayloadReader } from './protocol.js';

/** Some nodes send a list as JSON text. */
const listOf = (data: unknown): Props[] => asRecords(typeof data === 'string' ? tryParse(data) : data);

export function createFlowiseReader(emit: EmitEvent): PayloadReader {
  let text = '';
  let isFirst = true;
  /** A call has no id, and is listed again with each later one. So it is known by its name and its input. */
  const calls = new Map<string, { id: string; hasResult: boolean }>();
  let agentsRead = 0;
  /** What the latest agent of a team said. It is reasoning, unless it turns out to be the answer. */
  let latestWords = '';

  function readTools(tools: unknown, { haveRun }: { haveRun: boolean }): void {
    for (const { tool, name = tool, toolInput, args: input = toolInput, toolOutput, error } of listOf(tools)) {
      const key = JSON.stringify([name, input]);
      const call = calls.get(key) ?? { id: `call-${calls.size + 1}`, hasResult: false };
      const { id } = call;
      if (!calls.has(key)) emit({ type: 'tool', id, name: asText(name), input, state: 'input-available' });
      calls.set(key, call);
      if (!haveRun || call.hasResult) continue;
      call.hasResult = true;
      if (error) emit({ type: 'tool', id, state: 'output-error', error: asText(error) });
      else emit({ type: 'tool', id, state: 'output-available', output: toolOutput });
    }
  }

  /** `answer` is as much of the answer as is known. */
  function settleWords(answer: string): void {
    const start = answer.trim();
    const isAnswer = !!start && (latestWords.startsWith(start) || start.endsWith(latestWords));
    if (latestWords && !isAnswer) {
      emit({ type: 'part-start', kind: 'reasoning' });
      emit({ type: 'reasoning', text: latestWords });
    }
    latestWords = '';
  }

  /** Each event lists all the agents so far. */
  function readAgents(agents: Props[]): void {
    for (const { messages, usedTools, sourceDocuments } of agents.slice(agentsRead)) {
      settleWords(text);
      readTools(usedTools, { haveRun: true });
      emitDocuments(emit, sourceDocuments);
      latestWords = [messages].flat().map(asText).join('\n\n').trim();
    }
    agentsRead = Math.max(agentsRead, agents.length);
  }

  function append(piece: string): void {
    text += piece;
    if (latestWords && piece.trim()) settleWords(text);
    emit({ type: 'text', text: piece });
  }

  function finish(reason: 'stop' | 'aborted'): void {
    if (!text) append(latestWords);
    settleWords(text);
    emit({ type: 'finish', reason });
    emit({ type: 'end' });
  }

  function readWhole(reply: Props): void {
    readAgents(asRecords(reply.agentReasoning));
    readTools(reply.usedTools, { haveRun: true });
    append(asText(reply.text));
    emitDocuments(emit, reply.sourceDocuments);
    finish('stop');
  }

  return ({ json, name }) => {
    const { event, data } = json;
    // A server of someone's own may write `{ event: 'token', data }` too, and mark no end. Flowise opens otherwise.
    if (isFirst && event === 'token' && !name) emit({ type: 'finish' });
    isFirst = false;
    switch (event) {
      case 'token':
        return append(asText(data));
      case 'thinking':
        return emit({ type: 'reasoning', text: asText(data) });
      case 'calledTools':
      case 'usedTools':
        return readTools(data, { haveRun: event === 'usedTools' });
      case 'sourceDocuments':
        return emitDocuments(emit, listOf(data));
      case 'agentReasoning':
        return readAgents(listOf(data));
      case 'metadata':
      case 'action':
        return emit({ type: 'data', name: event, data });
      case 'error':
        throw providerError(data);
      case 'abort':
        return finish('aborted');
      case 'end':
      case 'done':
        return finish('stop');
      case undefined:
        if ('text' in json) readWhole(json);
    }
  };
}
