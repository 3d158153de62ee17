import { Conversation, type ConversationOptions } from '../../src/chat/conversation.js';
import { emit } from '../base/events.js';

interface Listener {
  /** A conversation has changed, which need not be the current one. */
  onChange(conversation: Conversation): void;
  /** Another conversation has become the current one. */
  onSwitch(): void;
  /** The current conversation's answer has grown. */
  onProgress(): void;
  onSend(): void;
}

/** Makes a chat's conversations, which fire their events on the chat, and knows which of them it shows. */
export class Conversations {
  private shown: Conversation;

  constructor(
    private readonly host: HTMLElement & ConversationOptions,
    private readonly listener: Listener,
  ) {
    this.shown = this.create();
  }

  get current(): Conversation {
    return this.shown;
  }
  set current(conversation: Conversation) {
    if (conversation === this.shown) return;
    this.shown = conversation;
    this.listener.onSwitch();
  }

  create(): Conversation {
    const { host, listener } = this;
    const conversation: Conversation = new Conversation(host, {
      onChange: () => listener.onChange(conversation),
      onProgress: () => {
        if (conversation === this.shown) listener.onProgress();
      },
      onSend: (message) => {
        listener.onSend();
        emit(host, 'outkit-send', { message });
      },
      onComplete: (message) => {
        const index = conversation.shown.findLastIndex(({ id }) => id === message.id);
        // The conversation was left as this answer ended.
        if (index < 0) return;
        emit(host, 'outkit-complete', { message, blocks: conversation.blocksAt(index), design: message.design ?? {} });
      },
      onError: (error) => emit(host, 'outkit-error', { error }),
      onData: (part) => emit(host, 'outkit-data', part),
    });
    return conversation;
  }
}
