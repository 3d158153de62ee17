/** What the apps in a conversation's answers have said, until a turn takes it to the model. */
export class Outbox {
  /** Messages that wait for the answer in progress to end, the oldest first. */
  readonly waiting: string[] = [];
  private readonly contexts = new Map<string, string>();

  /** Replaces what the app of this call said of its state before. Empty text takes that back. */
  setContext(callId: string, text: string): void {
    if (text) this.contexts.set(callId, text);
    else this.contexts.delete(callId);
  }

  /** `text`, after each context that no turn has taken yet. As JSON, an app's words cannot pass for the reader's. */
  withContexts(text: string): string {
    const lines = [...this.contexts].map(
      ([callId, state]) =>
        `[State of the app shown for the tool call ${JSON.stringify(callId)}: ${JSON.stringify(state)}]`,
    );
    this.contexts.clear();
    return [...lines, text].join('\n\n');
  }

  clear(): void {
    this.waiting.length = 0;
    this.contexts.clear();
  }
}
