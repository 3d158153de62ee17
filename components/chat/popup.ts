import { html, nothing, type LitElement, type ReactiveController, type TemplateResult } from 'lit';
import type { StoredChat } from '../../src/chat/storage.js';
import { icon } from '../base/icons.js';
import type { StringName } from '../base/strings.js';
import { iconButton, ICONS } from '../base/controls.js';
import type { Conversations } from './conversations.js';
import { KeyboardController } from './keyboard-controller.js';
import { Launcher } from './launcher.js';
import { avatarOf, nameOf, type Persona } from './persona.js';
import { TopLayerController } from './top-layer-controller.js';

type Host = LitElement & Persona & { mode: string; open: boolean; threads: boolean; clear(): void };

/** What `mode="popup"` adds to a chat: the launcher, the panel's header, and a way back from New chat. */
export class Popup implements ReactiveController {
  /** The conversation that the New chat button has just put away. */
  private undoable?: StoredChat;
  private readonly launcher: Launcher;

  constructor(
    private readonly host: Host,
    private readonly conversations: Conversations,
    private readonly say: (name: StringName) => string,
  ) {
    this.launcher = new Launcher(host, () => void this.toggle());
    host.addController(this);
    host.addController(new TopLayerController(host));
    host.addController(new KeyboardController(host, () => host.mode === 'popup' && host.open));
  }

  get title(): string {
    return this.host.assistantName || this.say('chat');
  }

  hostUpdated(): void {
    this.launcher.reflect();
  }

  /** Any change to the conversation ends the offer to go back. */
  dropUndo(): void {
    this.undoable = undefined;
  }

  readonly onKey = (event: KeyboardEvent): void => {
    if (event.key === 'Escape' && this.host.mode === 'popup' && !event.defaultPrevented && !event.isComposing)
      void this.toggle();
  };

  renderLauncher(): TemplateResult {
    return this.launcher.render(this.say(this.host.open ? 'closeChat' : 'openChat'));
  }

  renderTitle(): TemplateResult {
    return html`<div class="byline">${avatarOf(this.host)}${nameOf(this.title)}</div>`;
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
    (host.open ? host : this.launcher).focus();
  }

  private startOver(): void {
    if (this.host.threads) return this.host.clear();
    const { current } = this.conversations;
    current.stop();
    const { id, shown: messages } = current;
    if (!messages.length) return;
    this.host.clear();
    this.undoable = { id, messages };
  }

  private undo(): void {
    Object.assign(this.conversations.current, this.undoable);
    this.host.focus();
  }
}
