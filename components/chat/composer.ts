import { html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { property } from 'lit/decorators/property.js';
import { query } from 'lit/decorators/query.js';
import { state } from 'lit/decorators/state.js';
import { live } from 'lit/directives/live.js';
import type { ChatFile } from '../../src/chat/message.js';
import { ARROW_UP } from '../base/icons.js';
import { NestedElement } from '../base/nested-element.js';
import { differsAsJson } from '../base/outkit-element.js';
import { limitValues, readAttachment, type FileLimits } from './attachments.js';
import { composerStyles } from './composer.styles.js';
import { iconButton, ICONS } from '../base/controls.js';
import { fileChips, fileChipStyles } from './file-chips.js';
import { pickerFilterOf } from './file-types.js';
import { fitToText, hasOnScreenKeyboard, isSendKey } from './text-box.js';

interface ComposerActions {
  send(text: string, files: ChatFile[]): void;
  stop(): void;
  /** The text in the box has changed. */
  edit(text: string): void;
}

/** The part of `<outkit-chat>` that holds the draft. @internal */
export class OutkitComposer extends NestedElement {
  static override styles = [NestedElement.styles, fileChipStyles, composerStyles];

  @property({ attribute: false, hasChanged: differsAsJson }) limits!: FileLimits;
  @property({ type: Boolean }) busy = false;
  @property({ attribute: false }) actions!: ComposerActions;
  @property({ attribute: false }) draft = '';

  @state() private files: ChatFile[] = [];
  @state() private problems: string[] = [];
  /** The batches of files that are still being read, which sending must wait for. */
  @state() private reading: File[][] = [];

  // Lit finds these in the shadow root, where they are from the first render on.
  @query('textarea') private readonly box!: HTMLTextAreaElement;
  @query('input') private readonly picker!: HTMLInputElement;

  private get canSend(): boolean {
    return !this.busy && !this.reading.length && (!!this.draft.trim() || this.files.length > 0);
  }

  override focus(): void {
    if (this.hasUpdated) this.box.focus();
    else void this.updateComplete.then(() => this.box.focus());
  }

  attach(files: Iterable<File>): void {
    if (this.limits.accept) this.context.pending.track(this.read([...files]));
  }

  /** Removes the attachments, and those that are still being read. */
  dropFiles(): void {
    this.files = [];
    this.problems = [];
    this.reading = [];
  }

  protected override updated(changed: PropertyValues<this>): void {
    if (changed.has('draft')) fitToText(this.box);
  }

  protected override render(): TemplateResult {
    const { accept } = this.limits;
    const remove = (file: ChatFile): TemplateResult =>
      iconButton(ICONS.close, this.say('remove', { name: file.filename ?? '' }), () => {
        this.files = this.files.filter((other) => other !== file);
        this.focus();
      });
    const label = `${this.say('attach')}: ${this.say('attachLimits', limitValues(this.limits))}`;
    const picker = html`${iconButton(ICONS.attach, label, () => this.picker.click())}
      <input type="file" multiple hidden accept=${pickerFilterOf(accept)} @change=${this.onPick} />`;
    return html`<div class="box" part="composer">
        ${fileChips(this.files, this.context, remove)}
        <div class="row">
          ${accept ? picker : nothing}
          <slot name="start"></slot>
          <textarea
            rows="1"
            part="input"
            enterkeyhint=${hasOnScreenKeyboard() ? 'enter' : 'send'}
            aria-label=${this.say('message')}
            placeholder=${this.say('placeholder')}
            .value=${live(this.draft)}
            @input=${this.onInput}
            @keydown=${this.onKey}
            @paste=${this.onPaste}
          ></textarea>
          <slot name="end"></slot>
          ${this.renderMainButton()}
        </div>
      </div>
      <div role="alert">${this.problems.map((problem) => html`<p>${problem}</p>`)}</div>`;
  }

  /** Send and Stop are one button, so that the focus stays on it as one becomes the other. */
  private renderMainButton(): TemplateResult {
    if (this.busy)
      return iconButton(ICONS.stop, this.say('stop'), () => this.actions.stop(), { className: 'send', part: 'send' });
    return iconButton(ARROW_UP, this.say('send'), () => this.send(), {
      className: 'send',
      part: 'send',
      unavailable: !this.canSend,
    });
  }

  private async read(picked: File[]): Promise<void> {
    const { limits, context } = this;
    this.reading = [...this.reading, picked];
    const outcomes = await Promise.all(picked.map((file) => readAttachment(file, limits, context.strings)));
    if (!this.reading.includes(picked)) return;
    const files = [...this.files, ...outcomes.filter((outcome) => typeof outcome !== 'string')];
    this.problems = outcomes.filter((outcome) => typeof outcome === 'string');
    if (files.length > limits.maxFiles) this.problems.push(this.say('tooManyFiles', limitValues(limits)));
    this.files = files.slice(0, limits.maxFiles);
    this.reading = this.reading.filter((batch) => batch !== picked);
  }

  private onPick(): void {
    this.attach(this.picker.files ?? []);
    // Else picking the same file again would not count as a change.
    this.picker.value = '';
    this.focus();
  }

  /** Text copied from an office program comes with a picture of itself, which is not what was meant. */
  private onPaste(event: ClipboardEvent): void {
    if (!event.clipboardData) return;
    const { files, types } = event.clipboardData;
    if (!files.length || !this.limits.accept || (types.includes('text/html') && types.includes('text/plain'))) return;
    event.preventDefault();
    this.attach(files);
  }

  private onInput(): void {
    this.edit(this.box.value);
  }

  private edit(text: string): void {
    this.draft = text;
    this.actions.edit(text);
  }

  private onKey(event: KeyboardEvent): void {
    if (!isSendKey(event)) return;
    event.preventDefault();
    if (this.canSend) this.send();
  }

  private send(): void {
    const { files } = this;
    const text = this.draft.trim();
    this.dropFiles();
    this.edit('');
    this.focus();
    this.actions.send(text, files);
  }
}
