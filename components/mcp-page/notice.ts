import { escapeInline } from '../../src/markdown/escapes.js';
import type { OutkitAlert } from '../alert/alert.js';
import { localeOf } from '../base/locale.js';
import type { ResolvedStrings } from '../base/strings.js';
import { resolveStrings } from '../base/words.js';

/** The kit's words in the host's language. */
export const pageWords = (): ResolvedStrings => resolveStrings(localeOf(document.documentElement.lang));

/** The line under the blocks that tells of what went wrong. */
export class Notice {
  constructor(readonly alert: OutkitAlert) {
    this.hide();
  }

  hide(): void {
    this.alert.hidden = true;
  }

  showError(text: string): void {
    this.show('error', pageWords().toolFailed, text);
  }

  showCancellation(): void {
    this.show('info', pageWords().toolCancelled, '');
  }

  showRefusal(what: string): void {
    this.show('warning', pageWords().toolDenied, what);
  }

  private show(variant: OutkitAlert['variant'], title: string, text: string): void {
    // A link here would only be refused again, so the colon and the dot that make one are escaped too.
    const lines = text.split('\n').map((line) => escapeInline(line).replace(/[:.@]/g, '\\$&'));
    Object.assign(this.alert, { variant, title, message: lines.join('  \n'), hidden: false });
  }
}
