import { html, type ReactiveController, type ReactiveElement, type TemplateResult } from 'lit';
import type { BlockContext } from './context.js';
import type { FullScreenDialog } from './full-screen-dialog.js';
import { drawIcon } from './icons.js';

const ARROWS_OUT = 'M14 4.5h5.5V10M19.5 4.5l-6 6M10 19.5H4.5V14M4.5 19.5l6-6';
const CROSS = 'M6.5 6.5l11 11M17.5 6.5l-11 11';

/**
 * A button that shows the `.frame` around it on the whole screen. The host renders the button, and goes on rendering
 * into its frame as ever. On the whole screen the frame is a flex column inside a `<dialog>`, so a rule such as
 * `dialog .picture { flex: 1 }` in the host's styles says which child takes the room.
 */
export class FullScreenController implements ReactiveController {
  private dialog?: FullScreenDialog;

  /** `getName` gives what a screen reader calls the dialog. */
  constructor(
    private readonly host: ReactiveElement,
    private readonly getContext: () => BlockContext,
    private readonly getName: () => string,
  ) {
    host.addController(this);
  }

  get isOpen(): boolean {
    return this.dialog !== undefined;
  }

  render(): TemplateResult {
    const { strings } = this.getContext();
    const label = this.isOpen ? strings.closeFullScreen : strings.fullScreen;
    return html`<button class="tool full-screen" part="button" aria-label=${label} title=${label} @click=${this.toggle}>
      ${drawIcon(this.isOpen ? CROSS : ARROWS_OUT)}
    </button>`;
  }

  /** New props may have taken away the frame or the button, and with it the way back. */
  hostUpdated(): void {
    if (this.dialog && !this.dialog.button.isConnected) this.dialog.close();
  }

  hostDisconnected(): void {
    this.dialog?.close();
  }

  private readonly toggle = ({ currentTarget }: Event & { currentTarget: HTMLElement }): void => {
    if (this.dialog) this.dialog.close();
    else this.getContext().pending.track(this.open(currentTarget).catch(reportError));
  };

  private async open(button: HTMLElement): Promise<void> {
    const { FullScreenDialog } = await import('./full-screen-dialog.js');
    // While that loaded, a second click may have opened it, or the block may have left the page.
    if (this.dialog || !button.isConnected) return;
    this.show(new FullScreenDialog(button, { name: this.getName(), onClose: () => this.show(undefined) }));
  }

  private show(dialog: FullScreenDialog | undefined): void {
    this.dialog = dialog;
    this.host.requestUpdate();
  }
}
