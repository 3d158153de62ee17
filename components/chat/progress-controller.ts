import type { LitElement, ReactiveController } from 'lit';
import type { Conversation } from '../../src/chat/conversation.js';
import { createSentenceReader } from '../../src/chat/sentences.js';
import type { Strings } from '../base/strings.js';
import type { OutkitMessage } from './message.js';

/** The live region keeps this many announcements, so that a slow screen reader still finds them. */
const KEPT_SENTENCES = 20;

/** Shows an arriving answer once a frame without rendering the chat around it, and announces it in sentences. */
export class ProgressController implements ReactiveController {
  private frame?: number;
  private message?: OutkitMessage | null;
  private announcer?: Element | null;
  private nextWords?: ReturnType<typeof createSentenceReader>;

  constructor(
    private readonly host: LitElement,
    private readonly conversation: Conversation,
    private readonly getStrings: () => Strings,
  ) {
    host.addController(this);
  }

  showNextFrame(): void {
    this.frame ??= requestAnimationFrame(() => this.show());
  }

  show(): void {
    if (this.frame === undefined) return;
    cancelAnimationFrame(this.frame);
    this.frame = undefined;
    this.message?.showProgress();
    this.announce();
  }

  hostUpdated(): void {
    const { renderRoot } = this.host;
    this.message = renderRoot.querySelector<OutkitMessage>('.group:last-child > outkit-message:last-child');
    this.announcer = renderRoot.querySelector('.announcer');
    this.announce();
  }

  private announce(): void {
    const { conversation, announcer } = this;
    const { isBusy, shown, status } = conversation;
    if (!shown.length || status === 'submitted') announcer?.replaceChildren();
    if (!announcer || !shown.length || !(isBusy || this.nextWords)) return;
    const blocks = conversation.blocksAt(shown.length - 1);
    if (!this.nextWords || status === 'submitted') {
      this.nextWords = createSentenceReader();
      // What a continued answer already held has been heard.
      if (shown.at(-1)!.continuesAt) this.nextWords(blocks, true);
    }
    const asks = !isBusy && shown.at(-1)!.parts.some(({ state }) => state === 'approval-requested');
    const words = `${this.nextWords(blocks, !isBusy)} ${asks ? this.getStrings().toolNeedsApproval : ''}`.trim();
    if (!isBusy) this.nextWords = undefined;
    if (!words) return;
    announcer.appendChild(document.createElement('p')).append(words);
    if (announcer.childElementCount > KEPT_SENTENCES) announcer.firstElementChild!.remove();
  }
}
