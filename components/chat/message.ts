import { html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { property } from 'lit/decorators/property.js';
import { state } from 'lit/decorators/state.js';
import { keyed } from 'lit/directives/keyed.js';
import { toMarkdown } from '../../src/blocks/index.js';
import type { Conversation } from '../../src/chat/conversation.js';
import { filesOf, shownTextOf, type ConversationMessage } from '../../src/chat/message.js';
import { hasSurface } from '../../src/chat/surfaces.js';
import type { OutkitRenderer } from '../renderer/renderer.js';
import { CopyController } from '../base/copy-controller.js';
import { emit } from '../base/events.js';
import { icon } from '../base/icons.js';
import { NestedElement } from '../base/nested-element.js';
import { endingNotice, errorNotice, infoNotice } from '../base/notice.js';
import { noticeStyles } from '../base/notice.styles.js';
import { differsAsJson } from '../base/outkit-element.js';
import { actionButton, actionStyles } from './answer-actions.js';
import { answerRenderer } from './answer-renderer.js';
import { iconButton, ICONS } from '../base/controls.js';
import { fileChips, fileChipStyles } from './file-chips.js';
import { inputsOf } from './message-inputs.js';
import { messageStyles } from './message.styles.js';
import { bylineOf, personaStyles, type Persona } from './persona.js';
import { fitToText, isSendKey } from './text-box.js';

/** The part of `<outkit-chat>` that shows one message and its buttons. @internal */
export class OutkitMessage extends NestedElement {
  static override styles = [
    NestedElement.styles,
    fileChipStyles,
    noticeStyles,
    personaStyles,
    actionStyles,
    messageStyles,
  ];

  @property({ attribute: false }) conversation!: Conversation;
  @property({ attribute: false }) message!: ConversationMessage;
  @property({ attribute: false, hasChanged: differsAsJson }) persona: Persona = {};
  @property({ attribute: false }) index = 0;
  /** What the reader did in one version of an answer, and the page's views there, must not show in another. */
  @property({ attribute: false }) fork = '';
  @property({ type: Boolean, reflect: true }) last = false;

  @state() private editing = false;

  private readonly inputs = inputsOf(this);
  private readonly copier = new CopyController(this, () =>
    this.message.role === 'user' ? shownTextOf(this.message) : toMarkdown(this.conversation.blocksAt(this.index)),
  );

  private get renderer(): OutkitRenderer | null {
    return this.renderRoot.querySelector('outkit-renderer');
  }

  private get editBox(): HTMLTextAreaElement | null {
    return this.renderRoot.querySelector('textarea');
  }

  /** Shows the newest blocks of an arriving answer, and renders nothing else. */
  showProgress(): void {
    const { renderer } = this;
    if (renderer && this.conversation.shown[this.index] === this.message)
      renderer.blocks = this.conversation.blocksAt(this.index);
  }

  /** Shows what later answers have made of this one's A2UI surfaces. */
  showSurfaces(): void {
    const { renderer, conversation, index } = this;
    if (!renderer || conversation.shown[index] !== this.message) return;
    const blocks = conversation.blocksAt(index);
    if (hasSurface(blocks) && renderer.blocks !== blocks) renderer.blocks = blocks;
  }

  override async flush(): Promise<void> {
    await this.updateComplete;
    await this.renderer?.flush();
  }

  /** Focuses the message as a whole, so that a screen reader reads on from there. It is no stop for the Tab key. */
  override focus(options?: FocusOptions): void {
    const article = this.renderRoot.querySelector('article');
    if (!article) return;
    article.tabIndex = -1;
    article.focus(options);
  }

  protected override willUpdate(changed: PropertyValues<this>): void {
    super.willUpdate(changed);
    if (changed.has('message') && changed.get('message')?.id !== this.message.id) this.editing = false;
  }

  protected override shouldUpdate(): boolean {
    // The conversation has moved on, and the chat is about to hand down what took this message's place.
    return this.index < this.conversation.shown.length;
  }

  protected override render(): TemplateResult {
    const isUser = this.message.role === 'user';
    return html`<article
      class=${isUser ? 'user' : 'assistant'}
      part=${isUser ? 'question' : 'answer'}
      aria-label=${isUser ? this.say('you') : this.persona.assistantName || this.say('chat')}
    >
      ${isUser ? this.renderQuestion() : this.renderAnswer()}
    </article>`;
  }

  private renderQuestion(): TemplateResult {
    const text = shownTextOf(this.message);
    const chips = fileChips(filesOf(this.message), this.context);
    if (this.editing) {
      return html`${chips}
        <textarea
          class="bubble"
          dir="auto"
          aria-label=${this.say('edit')}
          .defaultValue=${text}
          @keydown=${this.onEditKey}
          @input=${() => this.editBox && fitToText(this.editBox)}
        ></textarea>
        <div class="choices">
          <button class="button" part="button" @click=${() => this.setEditing(false)}>${this.say('cancel')}</button>
          <button class="button primary" part="button" @click=${this.resend}>${this.say('send')}</button>
        </div>`;
    }
    const edit = this.conversation.offers('edit')
      ? iconButton(ICONS.edit, this.say('edit'), () => this.setEditing(true), { className: 'edit' })
      : nothing;
    return html`${chips}${text ? html`<div class="bubble" part="bubble" dir="auto">${text}</div>` : nothing}
      <div class="tools">${this.copier.render(this.context.strings)}${edit}${this.renderVersions()}</div>`;
  }

  private renderAnswer(): TemplateResult {
    const { conversation, message, last, inputs } = this;
    const { status, id } = message;
    const { strings } = this.context;
    const streaming = last && conversation.isBusy;
    const blocks = conversation.blocksAt(this.index);
    const rate = (rating: 'up' | 'down', label: string): TemplateResult =>
      iconButton(ICONS[rating], label, () => this.rate(rating), { pressed: message.feedback === rating });
    return html`${bylineOf(this.persona)}
      ${keyed(this.fork, answerRenderer({ message, blocks, streaming, inputs }, this.context, this.theme))}
      ${streaming ? nothing : this.renderNotice()}
      <div class="tools" ?inert=${streaming}>
        ${this.renderVersions()}
        ${blocks.length ? html`${rate('up', this.say('goodAnswer'))}${rate('down', this.say('badAnswer'))}` : nothing}
        ${conversation.offers('retry') ? iconButton(icon('retry'), this.say('regenerate'), () => conversation.regenerate(id)) : nothing}
        ${blocks.length ? this.copier.render(strings) : nothing}
        ${blocks.length ? this.persona.actions?.map((action) => actionButton(action, (name) => this.act(name))) : nothing}
        ${status === 'stopped' ? html`<span class="state">${this.say('stopped')}</span>` : nothing}
      </div>`;
  }

  /** The line under an answer that failed, ended early, is empty, or waits for Continue. */
  private renderNotice(): TemplateResult | typeof nothing {
    const { conversation, last } = this;
    const { status, error, finishReason } = this.message;
    const { strings } = this.context;
    if (error)
      return errorNotice(error, strings, last && conversation.offers('retry') ? () => conversation.retry() : undefined);
    const earlyEnd = endingNotice(finishReason, strings);
    if (earlyEnd) return earlyEnd;
    if (!status && !conversation.blocksAt(this.index).length) return infoNotice(this.say('emptyAnswer'));
    if (!last || !conversation.canContinue) return nothing;
    return html`<div class="notice" part="notice">
      ${icon('info')}<span role="status">${this.say('stepLimit')}</span>
      <button class="button" part="button" @click=${() => conversation.continue()}>${this.say('continue')}</button>
    </div>`;
  }

  private renderVersions(): TemplateResult | typeof nothing {
    const { versions, id } = this.message;
    if (!versions) return nothing;
    const { index, others } = versions;
    const show = (version: number) => () => this.conversation.showVersion(id, version);
    return html`<span class="versions">
      ${iconButton(ICONS.previous, this.say('previousVersion'), show(index - 1), { unavailable: !index })}
      <span role="status" dir="ltr">${index + 1} / ${others.length + 1}</span>
      ${iconButton(ICONS.next, this.say('nextVersion'), show(index + 1), { unavailable: index === others.length })}
    </span>`;
  }

  private rate(pressed: 'up' | 'down'): void {
    const rating = this.message.feedback === pressed ? undefined : pressed;
    this.conversation.rate(this.message.id, rating);
    const message = this.conversation.messages[this.index];
    if (message) emit(this, 'outkit-feedback', { message, rating });
  }

  private act(name: string): void {
    const message = this.conversation.messages[this.index];
    if (message) emit(this, 'outkit-action', { name, message });
  }

  private async setEditing(editing: boolean): Promise<void> {
    this.editing = editing;
    await this.updateComplete;
    const box = this.editBox;
    (box ?? this.renderRoot.querySelector<HTMLElement>('.edit'))?.focus();
    box?.setSelectionRange(box.value.length, box.value.length);
    if (box) fitToText(box);
  }

  private onEditKey(event: KeyboardEvent): void {
    if (isSendKey(event)) this.resend();
    else if (event.key === 'Escape' && !event.isComposing) void this.setEditing(false);
    else return;
    event.preventDefault();
  }

  private resend(): void {
    const text = this.editBox?.value.trim() ?? '';
    if (!text && !filesOf(this.message).length) return;
    void this.conversation.edit(this.message.id, text);
    void this.setEditing(false);
  }
}
