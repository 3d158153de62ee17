import { html, type ReactiveControllerHost, type TemplateResult } from 'lit';
import { icon } from './icons.js';
import type { Strings } from './strings.js';

const FEEDBACK_MS = 1800;

/** Pages served over plain HTTP have no `navigator.clipboard`. */
function copyByCommand(text: string): boolean {
  const supply = (event: ClipboardEvent): void => {
    event.clipboardData?.setData('text/plain', text);
    event.preventDefault();
  };
  document.addEventListener('copy', supply);
  const copied = document.execCommand('copy');
  document.removeEventListener('copy', supply);
  return copied;
}

async function writeClipboard(text: string): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    return copyByCommand(text);
  }
}

/** A copy button that says whether it worked. */
export class CopyController {
  private outcome?: 'copied' | 'copyFailed';
  private timer?: ReturnType<typeof setTimeout>;

  /** `getText` is called on each click, and gives the text to copy. */
  constructor(
    private readonly host: ReactiveControllerHost,
    private readonly getText: () => string,
  ) {}

  render(strings: Strings): TemplateResult {
    const { outcome } = this;
    return html`<span role="status" class="outcome">${outcome && strings[outcome]}</span>
      <button class="tool" part="button" aria-label=${strings.copy} title=${strings.copy} @click=${this.copy}>
        ${icon(outcome === 'copied' ? 'check' : 'copy')}
      </button>`;
  }

  private readonly copy = async (): Promise<void> => {
    this.show((await writeClipboard(this.getText())) ? 'copied' : 'copyFailed');
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.show(undefined), FEEDBACK_MS);
  };

  private show(outcome: CopyController['outcome']): void {
    this.outcome = outcome;
    this.host.requestUpdate();
  }
}
