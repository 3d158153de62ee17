import type { Conversation } from '../../src/chat/conversation.js';

/** Applies the `messages` and `chat-id` of a page, which may assign the same ones again on every render. */
export class HistoryBinding {
  private assigned?: string;
  /** What was assigned since the id was last applied, so that a change of both counts as one, in either order. */
  private newlyAssigned?: string;
  private id?: string;

  constructor(private readonly conversation: Conversation) {}

  /** Returns whether `messages` took the place of the conversation's. */
  assign(messages: readonly unknown[]): boolean {
    const json = JSON.stringify(messages);
    const isNews = json !== this.assigned && json !== JSON.stringify(this.conversation.messages);
    if (isNews) this.conversation.messages = messages;
    this.assigned = this.newlyAssigned = json;
    return isNews;
  }

  /** Returns whether `id` started another conversation. One that `isLoaded` from storage keeps its messages. */
  useId(id: string | undefined, isLoaded: boolean): boolean {
    const { id: before, newlyAssigned = '[]', conversation } = this;
    this.id = id;
    this.newlyAssigned = undefined;
    if (id) conversation.id = id;
    if (isLoaded || !id || !before || id === before) return false;
    conversation.messages = JSON.parse(newlyAssigned) as unknown[];
    return true;
  }
}
