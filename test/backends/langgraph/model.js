// A chat model that follows a script, and is as strict about its history as a hosted one.
import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { BaseChatModel } from '@langchain/core/language_models/chat_models';
import { AIMessageChunk } from '@langchain/core/messages';
import { ChatGenerationChunk } from '@langchain/core/outputs';

const words = (text) => text.split(/(?<= )/).map((content) => ({ content }));

function call(name, input, index = 0) {
  const args = JSON.stringify(input);
  return [
    { tool_call_chunks: [{ index, id: `call_${randomUUID()}`, name, args: args.slice(0, 5) }] },
    { tool_call_chunks: [{ index, args: args.slice(5) }] },
  ];
}

/** Providers refuse a call that no result follows, and a result that answers no call. */
function checkCalls(messages) {
  const open = new Set();
  for (const { type, tool_calls: calls = [], tool_call_id: answered } of messages) {
    if (type === 'tool' && !open.delete(answered)) throw new Error('A tool message answers no call.');
    if (type !== 'tool' && open.size) throw new Error('A tool call has no result.');
    for (const { id } of calls) open.add(id);
  }
  if (open.size) throw new Error('A tool call has no result.');
}

function script(messages) {
  const last = messages.at(-1);
  if (last.type === 'tool') return words(`The tool said: ${last.text}`);
  const [, command, rest] = /^(\S*) ?([^]*)/.exec(last.text);
  if (command === 'say') return words(rest);
  if (command === 'think') return [{ content: [{ type: 'thinking', thinking: 'Let me see.' }] }, ...words('It is 4.')];
  if (command === 'weather') return [...words('Let me look.'), ...call('weather', { city: 'Oslo' })];
  if (command === 'book') return rest.split(' ').flatMap((city, index) => call('book', { city }, index));
  if (command === 'clock') return call('clock', { zone: 'UTC' });
  if (command === 'slow') return words('tick '.repeat(Number(rest) || 2000));
  if (command === 'fail') throw new Error('The model is out of credit.');
  return words(`Answer ${messages.length}.`);
}

class ScriptedModel extends BaseChatModel {
  _llmType() {
    return 'scripted';
  }

  bindTools() {
    return this;
  }

  async *_streamResponseChunks(messages, { signal }, run) {
    checkCalls(messages);
    const id = randomUUID();
    for (const fields of script(messages)) {
      const message = new AIMessageChunk({ id, content: '', ...fields });
      const chunk = new ChatGenerationChunk({ message, text: message.text });
      yield chunk;
      await run?.handleLLMNewToken(chunk.text, undefined, undefined, undefined, undefined, { chunk });
      if (chunk.text.startsWith('tick')) await sleep(50, undefined, { signal });
    }
  }

  async _generate(messages, options, run) {
    let whole;
    for await (const chunk of this._streamResponseChunks(messages, options, run)) whole = whole?.concat(chunk) ?? chunk;
    return { generations: [whole] };
  }
}

export const model = new ScriptedModel({});
