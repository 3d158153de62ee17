import { html, nothing, type TemplateResult } from 'lit';
import { property } from 'lit/decorators/property.js';
import { keyed } from 'lit/directives/keyed.js';
import { live } from 'lit/directives/live.js';
import type { ChatStatus, Conversation } from '../../src/chat/conversation.js';
import type { ChatFile, ChatMessage, ConversationMessage } from '../../src/chat/message.js';
import { emit, type OutkitEventMap } from '../base/events.js';
import { ARROW_DOWN } from '../base/icons.js';
import { errorNotice } from '../base/notice.js';
import { noticeStyles } from '../base/notice.styles.js';
import { ChatProperties } from './chat-properties.js';
import { chatStyles } from './chat.styles.js';
import type { OutkitComposer } from './composer.js';
import { iconButton } from '../base/controls.js';
import { Conversations } from './conversations.js';
import { emptyState } from './empty-state.js';
import { FollowController } from './follow-controller.js';
import { HistoryController } from './history-controller.js';
import { messageList, messageListStyles } from './message-list.js';
import type { OutkitMessage } from './message.js';
import { personaStyles } from './persona.js';
import { Popup } from './popup.js';
import { popupStyles } from './popup.styles.js';
import { ProgressController } from './progress-controller.js';
import { reply } from './replies.js';
import { WindowController } from './window-controller.js';

/**
 * A whole assistant: messages, a composer, tools and history.
 *
 * @slot header - Above the messages.
 * @slot empty - Shown until there is a message.
 * @slot composer-start - In the composer, before the text box.
 * @slot composer-end - In the composer, before the Send button.
 * @slot footer - Below the composer.
 * @slot launcher - The face of the button that opens a popup, or a button of your own in its place.
 * @csspart panel - The box around everything.
 * @csspart threads - The list of conversations.
 * @csspart thread - Each conversation in that list.
 * @csspart launcher - The button that opens a popup.
 * @csspart greeting - The words of the empty chat.
 * @csspart suggestion - Each question to start with.
 * @csspart question - Each of the user's messages.
 * @csspart answer - Each answer.
 * @csspart avatar - The assistant's picture.
 * @csspart name - The assistant's name.
 * @csspart action - Each button of `actions`.
 * @csspart bubble - The text of a user's message.
 * @csspart composer - The box around the draft.
 * @csspart input - The text box.
 * @csspart send - The button that sends or stops.
 * @csspart button - Each button.
 * @fires outkit-send - A user's turn has begun, with `{ message }`.
 * @fires outkit-complete - A turn has ended, with `{ message, blocks, design }`.
 * @fires outkit-error - A request or the storage has failed, with `{ error }`.
 * @fires outkit-status - `status` has changed, with `{ status }`.
 * @fires outkit-thread - Another conversation has opened, with `{ id }`.
 * @fires outkit-feedback - The reader rated an answer, with `{ message, rating }`.
 * @fires outkit-action - The reader pressed one of `actions`, with `{ name, message }`.
 * @fires outkit-data - The server sent application data beside an answer.
 * @fires outkit-interaction - The reader did something in an answer. Cancelling it keeps a form, a choice or an approval from being sent.
 */
export class OutkitChat extends ChatProperties {
  static override styles = [
    ChatProperties.styles,
    noticeStyles,
    personaStyles,
    chatStyles,
    messageListStyles,
    popupStyles,
  ];

  private readonly conversations: Conversations = new Conversations(this, {
    onChange: (conversation) => this.onChange(conversation),
    onSwitch: () => this.onSwitch(),
    onProgress: () => this.progress.showNextFrame(),
    onSend: () => this.following.follow(),
  });
  private readonly history = new HistoryController(this, this.conversations, () => this.onLeave());
  private readonly following = new FollowController(this);
  private readonly window = new WindowController(this, this.following);
  private readonly progress = new ProgressController(this, this.conversations, () => this.context.strings);
  private readonly popup = new Popup(this, this.conversations, (name) => this.say(name));
  private readonly composerActions = {
    send: (text: string, files: ChatFile[]) => void this.send(text, files),
    stop: () => this.stop(),
    edit: (text: string) => {
      this.draft = text;
    },
  };
  private reportedStatus: ChatStatus = 'ready';

  /** The conversation as plain JSON. Assigning what was last assigned, or what it holds, changes nothing. */
  set messages(messages: readonly (ChatMessage | { role: ChatMessage['role']; content: string })[] | undefined) {
    this.history.assign(messages ?? []);
  }
  get messages(): ConversationMessage[] {
    return this.conversation.messages;
  }

  /** The id that requests carry, which is a random one until you assign it. Changing it opens another conversation. */
  @property({ attribute: 'chat-id' })
  set chatId(id: string | undefined) {
    const givenId = id || undefined;
    if (givenId !== this.history.givenId) this.requestUpdate();
    this.history.givenId = givenId;
  }
  get chatId(): string {
    return this.history.idInUse;
  }

  /** `ready`, `submitted`, `streaming` or `error`. */
  get status(): ChatStatus {
    return this.conversation.status;
  }

  private get conversation(): Conversation {
    return this.conversations.current;
  }

  private get composer(): OutkitComposer | null {
    return this.hasUpdated ? this.renderRoot.querySelector('outkit-composer') : null;
  }

  /** Sends a user's turn, and resolves when its answer has ended. */
  send(text: string, files?: readonly ChatFile[]): Promise<void> {
    return this.history.withConversation((conversation) => conversation.send(text, files));
  }

  /** Ends the answer and keeps what arrived. */
  stop(): void {
    this.conversation.stop();
  }

  /** Asks again, and replaces the last answer. */
  retry(): Promise<void> {
    return this.history.withConversation((conversation) => conversation.retry());
  }

  /** Starts a new conversation. Without `threads`, it removes the stored one. */
  clear(): void {
    void this.history.withConversation(() => this.history.clear());
  }

  /** Puts the cursor in the text box. */
  override focus(): void {
    // Before the first render there is no box, and a popup that was opened just now still hides it.
    if (!this.isUpdatePending) this.composer?.focus();
    else void this.updateComplete.then(() => this.composer?.focus());
  }

  /** Resolves when every message has rendered what has arrived. */
  override async flush(): Promise<void> {
    this.progress.flush();
    await super.flush();
    while (this.history.threads.opening) {
      await this.history.threads.opening;
      await super.flush();
    }
    await Promise.all(
      Array.from(this.renderRoot.querySelectorAll<OutkitMessage>('outkit-message'), (message) => message.flush()),
    );
  }

  override connectedCallback(): void {
    super.connectedCallback();
    // A value assigned before the element was defined hides the accessor. Lit mends that only for its own properties.
    if (Object.hasOwn(this, 'messages')) {
      const { messages } = this;
      Reflect.deleteProperty(this, 'messages');
      this.messages = messages;
    }
  }

  protected override render(): TemplateResult {
    const { context } = this;
    const isPopup = this.mode === 'popup';
    const sidebar = this.history.threads.keeper?.sidebar;
    return html`<div
        class="panel"
        part="panel"
        role=${isPopup ? 'dialog' : nothing}
        popover=${isPopup ? 'manual' : nothing}
        aria-label=${isPopup ? this.popup.title : nothing}
        ?hidden=${isPopup && !this.open}
        @keydown=${this.popup.onKey}
        @dragover=${this.onDrag}
        @drop=${this.onDrag}
      >
        <div class="main" ?inert=${sidebar?.isCovering}>
          <div class="top">
            ${sidebar?.renderToggle(context)}<slot name="header">${isPopup ? this.popup.renderTitle() : nothing}</slot
            >${isPopup ? this.popup.renderButtons() : nothing}
          </div>
          ${this.renderMessages()}${this.renderBottom()}
        </div>
        ${sidebar?.renderList(context)}
        <div class="unseen announcer" aria-live="polite"></div>
      </div>
      ${isPopup ? this.popup.renderLauncher() : nothing}`;
  }

  private renderMessages(): TemplateResult {
    const { conversation, context } = this;
    // The greeting would only flash up before a stored conversation.
    const isEmpty = !this.history.threads.opening && conversation.shown.every(({ role }) => role === 'system');
    return html`<div
      class="scroller ${this.following.isFollowing ? 'following' : ''}"
      tabindex="0"
      role="group"
      aria-label=${this.say('conversation')}
      @outkit-interaction=${this.onInteraction}
    >
      <div class="column ${isEmpty ? 'empty' : ''}">
        ${isEmpty ? this.renderEmpty() : keyed(this.history.departures, messageList(conversation, context, this, this.window))}
      </div>
      <div class="floor"></div>
    </div>`;
  }

  private renderBottom(): TemplateResult {
    const { conversation, context } = this;
    const limits = { accept: this.acceptedFiles, maxBytes: this.maxFileSize, maxFiles: this.maxFiles };
    const { storage, threads } = this.history;
    const error = storage.error ?? threads.error;
    return html`<div class="bottom">
      ${this.following.isFollowing ? nothing : iconButton(ARROW_DOWN, this.say('jumpToLatest'), () => this.jump(), { className: 'jump' })}
      ${error ? errorNotice(error, context.strings, threads.error && (() => threads.retry())) : nothing}
      <outkit-composer
        nested
        exportparts="composer,input,button,send"
        .outerContext=${context}
        .draft=${live(this.draft ?? '')}
        .limits=${limits}
        .busy=${conversation.isBusy}
        .actions=${this.composerActions}
        ><slot name="composer-start" slot="start"></slot><slot name="composer-end" slot="end"></slot
      ></outkit-composer>
      <slot name="footer"></slot>
    </div>`;
  }

  private renderEmpty(): TemplateResult {
    const suggest = (text: string): void => {
      void this.send(text);
      this.focus();
    };
    return emptyState(this, this.context, { suggest, undo: this.popup.renderUndo() });
  }

  private onChange(conversation: Conversation): void {
    if (conversation === this.conversation) this.popup.dropUndo();
    this.history.noteChange(conversation);
    this.showStatus();
  }

  private showStatus(): void {
    const { status } = this;
    this.requestUpdate();
    if (status === this.reportedStatus) return;
    this.reportedStatus = status;
    emit(this, 'outkit-status', { status });
  }

  private onLeave(): void {
    // A draft that the box has not been given yet was assigned for the new conversation.
    if (this.draft === this.composer?.draft) this.draft = '';
    this.onSwitch();
  }

  private onSwitch(): void {
    this.composer?.dropFiles();
    this.progress.forget();
    this.following.follow();
    this.showStatus();
  }

  /** The page's listeners come after this one, so its answer is known only once the event is over. */
  private onInteraction(event: OutkitEventMap['outkit-interaction']): void {
    queueMicrotask(() => {
      if (!event.defaultPrevented) reply(this.conversation, event.detail, this.context.strings);
    });
  }

  private onDrag(event: DragEvent): void {
    if (!this.accept || !event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    if (event.type === 'drop') this.composer?.attach(event.dataTransfer.files);
  }

  private jump(): void {
    this.following.follow();
    this.renderRoot.querySelector<HTMLElement>('.scroller')?.focus();
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'outkit-chat': OutkitChat;
  }
}
