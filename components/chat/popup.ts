import { html, nothing, type LitElement, type TemplateResult } from 'lit';
import type { Conversation } from '../../src/chat/conversation.js';
import type { StoredChat } from '../../src/chat/storage.js';
import { icon } from '../base/icons.js';
import { iconButton, ICONS } from './controls.js';
import type { StringName } from '../base/strings.js';

type Host = LitElement & { mode: string; open: boolean; clear(): void };

/** What `mode="popup"` adds to a chat: the launcher, the buttons above the panel, and a way back from New chat. */
export class Popup {
  /** The conversation that the New chat button has just put away. */
  private undoable?: StoredChat;

  constructor(
    private readonly host: Host,
    private readonly conversation: Conversation,
    private readonly say: (name: StringName) => string,
  ) {}

  /** Any change to the conversation ends the offer to go back. */
  dropUndo(): void {
    this.undoable = undefined;
  }

  readonly onKey = (event: KeyboardEvent): void => {
    if (event.key === 'Escape' && this.host.mode === 'popup' && !event.defaultPrevented && !event.isComposing)
      void this.toggle();
  };

  renderLauncher(): TemplateResult {
    const { open } = this.host;
    return html`<button
      class="launcher"
      part="launcher"
      aria-label=${this.say(open ? 'closeChat' : 'openChat')}
      aria-expanded=${open}
      @click=${() => this.toggle()}
    >
      ${open ? ICONS.close : ICONS.bubble}
    </button>`;
  }

  renderButtons(): TemplateResult[] {
    return [
      iconButton(ICONS.newChat, this.say('newChat'), () => this.startOver()),
      iconButton(ICONS.close, this.say('closeChat'), () => this.toggle()),
    ];
  }

  renderUndo(): TemplateResult | typeof nothing {
    if (!this.undoable) return nothing;
    return html`<button class="button" part="button" @click=${() => this.undo()}>
      ${icon('retry')}${this.say('restoreChat')}
    </button>`;
  }

  private async toggle(): Promise<void> {
    const { host } = this;
    host.open = !host.open;
    await host.updateComplete;
    (host.open ? host : host.renderRoot.querySelector<HTMLElement>('.launcher'))?.focus();
  }

  private startOver(): void {
    this.conversation.stop();
    const { id, shown: messages } = this.conversation;
    if (!messages.length) return;
    this.host.clear();
    this.undoable = { id, messages };
  }

  private undo(): void {
    Object.assign(this.conversation, this.undoable);
    this.host.focus();
  }
}
