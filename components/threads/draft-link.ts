import type { LiveThread } from '../../src/threads/live-thread.js';

/** A draft is saved once the typing has paused for this long. */
const SAVE_DELAY_MS = 600;

/** Keeps the text in a chat's box and the draft of its open thread in step. */
export class DraftLink {
  /** The text that both last had. */
  private agreed = '';
  private timer?: ReturnType<typeof setTimeout>;

  constructor(
    private readonly host: { draft: string },
    private readonly save: (thread: LiveThread) => void,
  ) {}

  /** The box holds text that no thread has yet. */
  get hasNewText(): boolean {
    return (this.host.draft ?? '') !== this.agreed;
  }

  /** Gives `thread` what is new in the box. */
  takeFromBox(thread: LiveThread): void {
    if (!this.hasNewText) return;
    this.agreed = this.host.draft ?? '';
    thread.edit({ draft: this.agreed });
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.save(thread), SAVE_DELAY_MS);
  }

  putInBox({ draft }: LiveThread): void {
    this.agreed = draft;
    this.host.draft = draft;
  }
}
