import type { ReactiveElement } from 'lit';
import type { Locale } from '../../src/data/column.js';
import type { PendingWork } from '../base/context.js';
import { languageAt } from '../base/dom/language.js';

/** The languages whose dates and numbers a table reads without a locale. */
const BUILT_IN_LANGUAGES = new Set(['', 'en', 'en-us']);

let locales: typeof import('../../src/data/locale/locale.js') | undefined;

/** Gives a table the locale of its page. The code for locales loads when a table first needs it. */
export class LocaleController {
  private loading?: Promise<void>;

  constructor(
    private readonly host: ReactiveElement,
    private readonly pending: () => PendingWork,
  ) {}

  /** There is none until the code has loaded. The host then updates again. */
  localeFor({ hasLocalWriting }: { hasLocalWriting: boolean }): Locale | undefined {
    const language = languageAt(this.host).toLowerCase();
    if (BUILT_IN_LANGUAGES.has(language) && !hasLocalWriting) return undefined;
    if (locales) return locales.localeOf(language);
    this.loading ??= this.load();
    this.pending().track(this.loading);
    return undefined;
  }

  private async load(): Promise<void> {
    locales = await import('../../src/data/locale/locale.js');
    this.host.requestUpdate();
  }
}
