import { html, nothing, type LitElement, type TemplateResult } from 'lit';
import type { Threads } from '../../src/threads/threads.js';
import type { BlockContext } from '../base/context.js';
import { drawIcon } from '../base/icons.js';
import { register } from '../base/load-element.js';
import { OutkitThreadList } from './thread-list.js';
import { OutkitThreadRow } from './thread-row.js';

const SIDEBAR_ICON = drawIcon(
  'M6 5h12a2 2 0 0 1 2 2v10a2 2 0 0 1-2 2H6a2 2 0 0 1-2-2V7a2 2 0 0 1 2-2zM9.5 5v14',
  'directional',
);

/** In a chat narrower than this many ems, the list would leave too little room for the conversation. */
const LEAST_WIDTH_EMS = 44;

/** Puts the list of conversations beside a chat's messages or, where there is no room, into a drawer. */
export class Sidebar {
  isNarrow = false;
  private isOpen = false;
  private readonly resizes = new ResizeObserver(() => this.measure());

  constructor(
    private readonly host: LitElement,
    private readonly threads: Threads,
  ) {
    register('outkit-thread-row', OutkitThreadRow);
    register('outkit-thread-list', OutkitThreadList);
  }

  /** The drawer lies over the conversation, which must then take no focus. */
  get isCovering(): boolean {
    return this.isNarrow && this.isOpen;
  }

  private get panel(): HTMLElement | null {
    return this.host.hasUpdated ? this.host.renderRoot.querySelector('.panel') : null;
  }

  connect(): void {
    this.measure();
    void this.host.updateComplete.then(() => {
      if (this.panel && this.host.isConnected) this.resizes.observe(this.panel);
    });
  }

  disconnect(): void {
    this.resizes.disconnect();
  }

  renderToggle({ strings }: BlockContext): TemplateResult | typeof nothing {
    if (!this.isNarrow) return nothing;
    return html`<button
      class="tool drawer-toggle"
      part="button"
      aria-label=${strings.conversations}
      title=${strings.conversations}
      aria-expanded=${this.isOpen}
      @click=${() => this.setOpen(true)}
    >
      ${SIDEBAR_ICON}
    </button>`;
  }

  renderList(context: BlockContext): TemplateResult {
    return html`<outkit-thread-list
      nested
      exportparts="threads,thread,button,notice"
      ?hidden=${this.isNarrow && !this.isOpen}
      ?drawer=${this.isNarrow}
      .outerContext=${context}
      .threads=${this.threads}
      .items=${this.threads.items}
      .actions=${this.actions}
    ></outkit-thread-list>`;
  }

  private readonly actions: OutkitThreadList['actions'] = {
    close: () => void this.setOpen(false),
    afterOpen: () => void this.setOpen(false),
    afterNew: () => {
      this.isOpen = false;
      this.host.requestUpdate();
      this.host.focus();
    },
  };

  private measure(): void {
    const { panel } = this;
    // A popup that is closed has no width.
    if (!panel?.clientWidth) return;
    const isNarrow = panel.clientWidth < LEAST_WIDTH_EMS * parseFloat(getComputedStyle(panel).fontSize);
    if (isNarrow === this.isNarrow) return;
    this.isNarrow = isNarrow;
    this.isOpen = false;
    this.host.requestUpdate();
  }

  private async setOpen(isOpen: boolean): Promise<void> {
    if (!this.isNarrow) return;
    const { host } = this;
    this.isOpen = isOpen;
    host.requestUpdate();
    await host.updateComplete;
    host.renderRoot.querySelector<HTMLElement>(isOpen ? 'outkit-thread-list' : '.drawer-toggle')?.focus();
  }
}
