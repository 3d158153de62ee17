import type { ReactiveControllerHost } from 'lit';
import type { PendingWork } from '../base/context.js';
import type { Sketch } from '../base/dom/patch.js';
import { CodeLines } from './code-lines.js';
import type { HighlighterFactory } from './highlighter.js';

/** The languages that have been looked up. One that has no grammar maps to `undefined`. */
const factories = new Map<string, HighlighterFactory | undefined>();

/** Describes its host's code: plain at first, and in colour once the language's grammar has loaded. */
export class HighlightController {
  private language = '';
  private factory?: HighlighterFactory;
  private lines?: CodeLines;

  constructor(
    private readonly host: ReactiveControllerHost,
    private readonly pending: () => PendingWork,
  ) {}

  sketchesOf(code: string, language: string): Sketch[] {
    const isNewLanguage = language !== '' && language !== this.language;
    if (isNewLanguage && !factories.has(language)) this.pending().track(this.load(language));
    this.language = language;

    const factory = factories.get(language);
    if (factory !== this.factory || !this.lines?.continuesAs(code)) this.lines = new CodeLines(factory?.());
    this.factory = factory;
    return this.lines.sketchesOf(code);
  }

  /** If the download fails, the code stays readable without colour. */
  private async load(language: string): Promise<void> {
    const { loadHighlighter } = await import('./highlighter.js');
    const factory = await loadHighlighter(language);
    // Another element may have loaded it meanwhile, and a second factory would make that one start again.
    if (!factories.has(language)) factories.set(language, factory);
    this.host.requestUpdate();
  }
}
