// Stands in for a model, so that the example needs no key. It looks up the weather, and then tries to book.
import { BaseChatModel } from '@langchain/core/language_models/chat_models';
import { AIMessage } from '@langchain/core/messages';

const call = (name) => [{ id: crypto.randomUUID(), name, args: { city: 'Oslo' } }];

function replyTo({ type, name, status }) {
  if (type !== 'tool') return { content: '', tool_calls: call('weather') };
  if (name === 'weather') return { content: 'It is **4 °C** in Oslo. Shall I book?', tool_calls: call('book') };
  if (status === 'error') return { content: 'All right, I have booked nothing.' };
  return { content: 'Your trip is booked. Remember to pack:\n\n- [ ] A warm coat\n- [ ] Your passport' };
}

class ScriptedModel extends BaseChatModel {
  _llmType() {
    return 'scripted';
  }

  bindTools() {
    return this;
  }

  async _generate(messages) {
    const message = new AIMessage(replyTo(messages.at(-1)));
    return { generations: [{ message, text: message.text }] };
  }
}

export const model = new ScriptedModel({});
