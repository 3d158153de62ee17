import { html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { property } from 'lit/decorators/property.js';
import { state } from 'lit/decorators/state.js';
import { MAX_TITLE_LENGTH } from '../../src/threads/thread.js';
import { drawIcon } from '../base/icons.js';
import { NestedElement } from '../base/nested-element.js';
import { moveFocus } from './arrow-keys.js';
import { renderMenu, showMenu } from './thread-menu.js';
import { rowStyles } from './thread-row.styles.js';

const DOTS = drawIcon('M6 12h.01M12 12h.01M18 12h.01', 'dots');

export interface RowActions {
  open(id: string): void;
  rename(id: string, title: string): void;
  save(id: string, form: 'markdown' | 'json'): void;
  remove(id: string): void;
}

/** The part of `<outkit-chat>` that shows one conversation in the list, with its menu. @internal */
export class OutkitThreadRow extends NestedElement {
  static override styles = [NestedElement.styles, rowStyles];

  @property({ attribute: false }) threadId = '';
  @property({ attribute: false }) name = '';
  @property({ attribute: false }) current = false;
  /** Its answer is arriving. */
  @property({ attribute: false }) busy = false;
  @property({ attribute: false }) actions!: RowActions;

  @state() private mode: 'plain' | 'menu' | 'renaming' = 'plain';

  override focus(): void {
    this.find('.title')?.focus();
  }

  /** The menu is placed for where the row stands, so it must not outlast a scroll. */
  closeMenu(): void {
    if (this.mode === 'menu') void this.leaveMode('.more');
  }

  protected override render(): TemplateResult {
    const { threadId: id, actions, mode } = this;
    const name = this.name || this.say('newChat');
    if (mode === 'renaming') {
      return html`<input
        dir="auto"
        aria-label=${this.say('rename')}
        maxlength=${MAX_TITLE_LENGTH}
        .defaultValue=${name}
        @keydown=${this.onNameKey}
        @blur=${this.keepName}
      />`;
    }
    const menu = renderMenu(this.context.strings, {
      rename: () => {
        this.mode = 'renaming';
      },
      save: (form) => {
        this.closeMenu();
        actions.save(id, form);
      },
      remove: () => actions.remove(id),
    });
    return html`<div
      class="row"
      part="thread"
      @keydown=${this.onKey}
      @focusout=${this.onFocusOut}
      @mousedown=${this.keepFocusInMenu}
    >
      <button class="title" title=${name} aria-current=${this.current || nothing} @click=${() => actions.open(id)}>
        <span dir="auto">${name}</span>
      </button>
      ${this.busy ? html`<span class="busy" role="img" aria-label=${this.say('loading')}></span>` : nothing}
      <button
        class="tool more"
        aria-label=${this.say('threadOptions', { title: name })}
        aria-expanded=${mode === 'menu'}
        @click=${this.toggleMenu}
      >
        ${DOTS}
      </button>
      ${mode === 'menu' ? menu : nothing}
    </div>`;
  }

  protected override updated(changed: PropertyValues): void {
    super.updated(changed);
    if (!changed.has('mode')) return;
    const menu = this.find('.menu');
    if (menu) showMenu(menu, this);
    const box = this.renderRoot.querySelector('input');
    box?.focus();
    box?.select();
  }

  /** Safari gives a pressed button no focus, which would close the menu before the click. */
  private keepFocusInMenu(event: Event): void {
    if (this.mode === 'menu') event.preventDefault();
  }

  private toggleMenu(): void {
    this.mode = this.mode === 'menu' ? 'plain' : 'menu';
  }

  private find(selector: string): HTMLElement | null {
    return this.renderRoot.querySelector(selector);
  }

  private async leaveMode(focused: '.title' | '.more'): Promise<void> {
    this.mode = 'plain';
    await this.updateComplete;
    this.find(focused)?.focus({ preventScroll: true });
  }

  private onKey(event: KeyboardEvent): void {
    if (this.mode !== 'menu') return;
    if (event.key === 'Escape') {
      event.preventDefault();
      return this.closeMenu();
    }
    const items = [...this.renderRoot.querySelectorAll<HTMLElement>('.menu > button')];
    moveFocus(
      event,
      items,
      items.findIndex((item) => item === event.target),
    );
  }

  private onFocusOut({ relatedTarget }: FocusEvent): void {
    const staysInside = relatedTarget instanceof Node && this.renderRoot.contains(relatedTarget);
    if (this.mode === 'menu' && !staysInside) this.mode = 'plain';
  }

  private onNameKey(event: KeyboardEvent): void {
    if (event.isComposing || (event.key !== 'Enter' && event.key !== 'Escape')) return;
    event.preventDefault();
    if (event.key === 'Enter') this.keepName();
    void this.leaveMode('.title');
  }

  private keepName(): void {
    if (this.mode !== 'renaming') return;
    this.mode = 'plain';
    const title = this.renderRoot.querySelector('input')?.value.trim();
    if (title && title !== this.name) this.actions.rename(this.threadId, title);
  }
}
