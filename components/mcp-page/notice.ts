import type { OutkitAlert } from '../alert/alert.js';
import { localeOf } from '../base/locale.js';
import type { ResolvedStrings } from '../base/strings.js';
import { resolveStrings } from '../base/words.js';

/** The kit's words in the host's language. */
export const pageWords = (): ResolvedStrings => resolveStrings(localeOf(document.documentElement.lang));

/** Markdown that shows `text` as it is. A backslash would not do: before a bracket it opens a formula. */
const asMarkdown = (text: string): string =>
  text.replace(/[!-/:-@[-`{-~]/g, (mark) => `&#${mark.charCodeAt(0)};`).replaceAll('\n', '  \n');

/** The line under the blocks that tells of what went wrong. */
export class Notice {
  constructor(readonly alert: OutkitAlert) {
    alert.role = 'alert';
    this.hide();
  }

  hide(): void {
    this.alert.hidden = true;
  }

  /** A list of faults is written for the model, so the reader gets it folded. */
  showError(text: string): void {
    const { toolFailed, toolOutput } = pageWords();
    const folded = `<details><summary>${toolOutput}</summary>\n\n${asMarkdown(text)}\n\n</details>`;
    this.show('error', toolFailed, text.includes('\n') ? folded : asMarkdown(text));
  }

  showCancellation(): void {
    this.show('info', pageWords().toolCancelled, '');
  }

  showRefusal(what: string): void {
    this.show('warning', pageWords().toolDenied, asMarkdown(what));
  }

  private show(variant: OutkitAlert['variant'], title: string, message: string): void {
    Object.assign(this.alert, { variant, title, message, hidden: false });
  }
}
