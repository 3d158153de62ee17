import type { LitElement, ReactiveController } from 'lit';
import { openApprovals } from '../../src/chat/calls.js';
import { createSentenceReader } from '../../src/chat/sentences.js';
import { hasSurface } from '../../src/chat/surfaces.js';
import { FrameTask } from '../base/frame-task.js';
import type { Strings } from '../base/strings.js';
import type { Conversations } from './conversations.js';
import type { OutkitMessage } from './message.js';

/** The live region keeps this many announcements, so that a slow screen reader still finds them. */
const KEPT_SENTENCES = 20;

/** Shows an arriving answer once a frame without rendering the chat around it, and announces it in sentences. */
export class ProgressController implements ReactiveController {
  private readonly nextFrame = new FrameTask(() => {
    const conversation = this.conversations.current;
    this.message?.showProgress();
    if (conversation.isBusy && hasSurface(conversation.blocksAt(conversation.shown.length - 1))) this.showSurfaces();
    this.announce();
  });
  private message?: OutkitMessage | null;
  private announcer?: Element | null;
  private nextWords?: ReturnType<typeof createSentenceReader>;

  constructor(
    private readonly host: LitElement,
    private readonly conversations: Conversations,
    private readonly getStrings: () => Strings,
  ) {
    host.addController(this);
  }

  showNextFrame(): void {
    this.nextFrame.request();
  }

  /** Shows now what would wait for the next frame. */
  flush(): void {
    this.nextFrame.flush();
  }

  /** Drops what was said of an answer, and says no more of it. */
  forget(): void {
    this.nextWords = undefined;
    this.announcer?.replaceChildren();
  }

  hostUpdated(): void {
    const { renderRoot } = this.host;
    this.message = renderRoot.querySelector<OutkitMessage>('.group:last-child > outkit-message:last-child');
    this.announcer = renderRoot.querySelector('.announcer');
    this.showSurfaces();
    this.announce();
  }

  private showSurfaces(): void {
    const messages = this.host.renderRoot.querySelectorAll<OutkitMessage>('outkit-message');
    for (const message of messages) if (message.hasUpdated) message.showSurfaces();
  }

  private announce(): void {
    const { announcer } = this;
    const conversation = this.conversations.current;
    const { isBusy, shown, status } = conversation;
    const answer = shown.at(-1);
    if (!answer || status === 'submitted') announcer?.replaceChildren();
    if (!announcer || !answer || !(isBusy || this.nextWords)) return;
    const blocks = conversation.blocksAt(shown.length - 1);
    if (!this.nextWords || status === 'submitted') {
      this.nextWords = createSentenceReader();
      // What a continued answer already held has been heard.
      if (answer.continuesAt) this.nextWords(blocks, true);
    }
    const asks = !isBusy && openApprovals(answer.parts).length > 0;
    const words = `${this.nextWords(blocks, !isBusy)} ${asks ? this.getStrings().toolNeedsApproval : ''}`.trim();
    if (!isBusy) this.nextWords = undefined;
    if (!words) return;
    announcer.appendChild(document.createElement('p')).append(words);
    if (announcer.childElementCount > KEPT_SENTENCES) announcer.firstElementChild?.remove();
  }
}
