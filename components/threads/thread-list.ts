import { html, nothing, type TemplateResult } from 'lit';
import { property } from 'lit/decorators/property.js';
import { repeat } from 'lit/directives/repeat.js';
import type { ThreadSummary } from '../../src/threads/thread.js';
import type { Threads } from '../../src/threads/threads.js';
import { drawIcon } from '../base/icons.js';
import { NestedElement } from '../base/nested-element.js';
import { iconButton, ICONS } from '../base/controls.js';
import { moveFocus } from './arrow-keys.js';
import { groupByDate } from './date-groups.js';
import { listStyles } from './thread-list.styles.js';
import { exportThread } from './thread-menu.js';
import type { OutkitThreadRow, RowActions } from './thread-row.js';

const MAGNIFIER = drawIcon('M11 4.5a6.5 6.5 0 1 0 0 13 6.5 6.5 0 0 0 0-13zM15.8 15.8L20 20');
/** A search waits this long for the next letter. */
const SEARCH_DELAY_MS = 200;

/** The part of `<outkit-chat>` that lists its conversations. @internal */
export class OutkitThreadList extends NestedElement {
  static override styles = [NestedElement.styles, listStyles];

  @property({ attribute: false }) threads!: Threads;
  @property({ attribute: false }) items: readonly ThreadSummary[] = [];
  @property({ attribute: false }) actions!: { close(): void; afterOpen(): void; afterNew(): void };
  /** It lies over the conversation. */
  @property({ type: Boolean }) drawer = false;

  private searchTimer?: ReturnType<typeof setTimeout>;

  private readonly rowActions: RowActions = {
    open: (id) => {
      this.threads.open(id);
      this.actions.afterOpen();
    },
    rename: (id, title) => this.threads.rename(id, title),
    save: (id, form) => void exportThread(this.threads, id, { form, strings: this.context.strings }),
    remove: (id) => void this.removeThread(id),
  };

  private get rows(): OutkitThreadRow[] {
    return [...this.renderRoot.querySelectorAll<OutkitThreadRow>('outkit-thread-row')];
  }

  override focus(): void {
    this.focusOn('.new');
  }

  protected override render(): TemplateResult {
    const { list } = this.threads;
    const groups = [...groupByDate(this.items, this.context.strings)];
    const note = list.query ? this.say('noThreadMatch') : this.say('noThreads');
    const more = html`<button class="button more" part="button" @click=${this.showMore}>
      ${this.say('showMore')}
    </button>`;
    return html`${this.drawer ? html`<div class="shade" @click=${this.actions.close}></div>` : nothing}
      <nav part="threads" aria-label=${this.say('conversations')} @keydown=${this.onKey}>
        <div class="head">
          <button class="button new" part="button" @click=${this.startNew}>
            ${ICONS.newChat}${this.say('newChat')}
          </button>
          ${this.drawer ? iconButton(ICONS.close, this.say('closeThreads'), this.actions.close) : nothing}
        </div>
        <label class="search">
          ${MAGNIFIER}
          <input
            type="search"
            dir="auto"
            maxlength="200"
            aria-label=${this.say('searchThreads')}
            placeholder=${this.say('searchThreads')}
            @input=${this.onSearch}
          />
        </label>
        <div class="groups" @scroll=${() => this.rows.forEach((row) => row.closeMenu())}>
          ${repeat(
            groups,
            ([label]) => label,
            (group) => this.renderGroup(...group),
          )}
          <p class="note" role="status">${list.isLoaded && !groups.length ? note : nothing}</p>
          ${list.hasMore ? more : nothing}
        </div>
        <div role="status">${this.renderRemoved()}</div>
      </nav>`;
  }

  private renderGroup(label: string, members: ThreadSummary[]): TemplateResult {
    const { current, threadsInUse } = this.threads;
    const row = ({ id, title }: ThreadSummary): TemplateResult =>
      html`<li>
        <outkit-thread-row
          nested
          exportparts="thread"
          .outerContext=${this.context}
          .threadId=${id}
          .name=${title}
          .current=${id === current.id}
          .busy=${threadsInUse.some((thread) => thread.id === id && thread.conversation.isBusy)}
          .actions=${this.rowActions}
        ></outkit-thread-row>
      </li>`;
    return html`<div class="date" aria-hidden="true">${label}</div>
      <ul aria-label=${label}>
        ${repeat(members, ({ id }) => id, row)}
      </ul>`;
  }

  private renderRemoved(): TemplateResult | typeof nothing {
    const { removed } = this.threads;
    if (!removed) return nothing;
    return html`<div class="removed" part="notice">
      <span>${this.say('threadDeleted', { title: removed.title })}</span>
      <button class="button undo" part="button" @click=${this.undo}>${this.say('undo')}</button>
    </div>`;
  }

  private focusOn(selector: string): void {
    this.renderRoot.querySelector<HTMLElement>(selector)?.focus();
  }

  /** Resolves when what `threads` holds now is on the screen. */
  private async rendered(): Promise<void> {
    this.items = this.threads.items;
    await this.updateComplete;
    await Promise.all(this.rows.map((row) => row.updateComplete));
  }

  private startNew(): void {
    this.threads.startNew();
    this.actions.afterNew();
  }

  private onSearch(): void {
    clearTimeout(this.searchTimer);
    const query = this.renderRoot.querySelector('input')?.value.trim() ?? '';
    this.searchTimer = setTimeout(() => void this.threads.search(query), SEARCH_DELAY_MS);
  }

  private async showMore(): Promise<void> {
    const count = this.rows.length;
    await this.threads.loadMore();
    await this.rendered();
    this.rows[count]?.focus();
  }

  private async removeThread(id: string): Promise<void> {
    await this.threads.remove(id);
    await this.rendered();
    this.focusOn(this.threads.removed ? '.undo' : '.new');
  }

  private async undo(): Promise<void> {
    const id = this.threads.removed?.id;
    this.threads.undoRemove();
    await this.rendered();
    (this.rows.find(({ threadId }) => threadId === id) ?? this).focus();
  }

  private onKey(event: KeyboardEvent): void {
    if (event.defaultPrevented || event.isComposing) return;
    const [source] = event.composedPath();
    const isInBox = source instanceof HTMLInputElement;
    // In a search box that has text, Escape clears the text.
    if (event.key === 'Escape' && this.drawer && !(isInBox && source.value)) {
      event.preventDefault();
      return this.actions.close();
    }
    const { rows } = this;
    const index = rows.findIndex((row) => row === event.target);
    const leavesSearch = isInBox && index < 0 && event.key === 'ArrowDown';
    if (leavesSearch || (index >= 0 && !isInBox)) moveFocus(event, rows, index);
  }
}
