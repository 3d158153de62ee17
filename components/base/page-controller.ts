import type { ReactiveController, ReactiveElement } from 'lit';
import { isKitElement } from './dom/copy/flat-tree.js';
import { languageAt } from './dom/language.js';
import { localeOf } from './locale.js';
import { unwatchPage, watchPage, type Look } from './page-watcher.js';
import { hasDarkTokens, pageSchemeAt } from './page-scheme.js';
import { loadTranslation } from './translations.js';

/** An element in the shadow root of another of the kit's is given its theme and its words by that one. */
function isOutermost(element: Element): boolean {
  const root = element.getRootNode();
  return !element.hasAttribute('nested') && !(root instanceof ShadowRoot && isKitElement(root.host));
}

/**
 * Keeps an outermost element in step with the page around it. What it finds of the page's colours becomes custom states,
 * which `tokens.ts` styles. Unlike an attribute, a state is nothing that a framework's hydration could stumble on.
 */
export class PageController implements ReactiveController {
  /** That of the nearest `lang`, if there is one. */
  locale?: string;
  /** Set while the translation for that locale is on its way. */
  loadingWords?: Promise<void>;
  private language = '';
  private states: string[] = [];
  private internals?: ElementInternals;

  constructor(
    private readonly host: ReactiveElement,
    private readonly onWords: () => void,
  ) {
    host.addController(this);
  }

  hostConnected(): void {
    if (!isOutermost(this.host)) return;
    this.setLanguage(languageAt(this.host));
    watchPage(this.host, this.look);
  }

  hostDisconnected(): void {
    unwatchPage(this.host);
  }

  private readonly look: Look = () => {
    const language = languageAt(this.host);
    const scheme = pageSchemeAt(this.host);
    const states = scheme ? [`${scheme}-page`] : [];
    if (hasDarkTokens(this.host)) states.push('dark-tokens');
    if (language === this.language && states.join() === this.states.join()) return undefined;
    return () => {
      this.setStates(states);
      this.setLanguage(language);
    };
  };

  private setStates(states: string[]): void {
    this.states = states;
    // In a browser without `:state()`, the theme follows the system.
    if (!CSS.supports('selector(:state(a))')) return;
    this.internals ??= this.host.attachInternals();
    this.internals.states.clear();
    for (const state of states) this.internals.states.add(state);
  }

  private setLanguage(language: string): void {
    if (language === this.language) return;
    this.language = language;
    this.locale = localeOf(language);
    this.loadingWords = loadTranslation(this.locale)?.then(() => {
      const isSuperseded = language !== this.language;
      if (isSuperseded) return;
      this.loadingWords = undefined;
      this.onWords();
    });
    if (!this.loadingWords) this.onWords();
  }
}
