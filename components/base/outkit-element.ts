import {
  CSSResult,
  LitElement,
  unsafeCSS,
  type CSSResultGroup,
  type CSSResultOrNative,
  type PropertyValues,
} from 'lit';
import { property } from 'lit/decorators/property.js';
import { baseStyles } from './base.styles.js';
import { PendingWork, type BlockContext, type ToolViews } from './context.js';
import { listenForCopy } from './dom/copy/listen.js';
import { noticeSelection } from './dom/selection.js';
import { PageController } from './page-controller.js';
import { ReferenceScope } from './reference-scope.js';
import type { StringName, Strings } from './strings.js';
import { tokenStyles } from './tokens.js';
import { phrase, resolveStrings, type Values } from './words.js';

/** The values of an element's `theme`. */
export type Theme = 'light' | 'dark' | 'auto' | 'system';

const DEFAULT_CONFIDENCE_THRESHOLD = 0.7;
const WAIT_FOR_WORDS_MS = 300;

/** The properties that go into the context. Not every element has them all. */
const CONTEXT_PROPERTIES = [
  'imageHosts',
  'strings',
  'toolViews',
  'confidenceThreshold',
  'fade',
  'views',
  'fences',
  'mcp',
];

/** Frameworks assign a new but equal object each time they render, which must not count as a change. */
export const differsAsJson = (value: unknown, old: unknown): boolean => JSON.stringify(value) !== JSON.stringify(old);

/** The same test for an object that holds functions, which JSON would leave out. */
export function differsInEntries(value: unknown, old: unknown): boolean {
  const entries = Object.entries(value ?? {}).flat();
  const before = Object.entries(old ?? {}).flat();
  return entries.length !== before.length || entries.some((entry, index) => entry !== before[index]);
}

/**
 * What every element has: a theme, an image policy and replaceable words.
 *
 * @cssproperty --outkit-primary - The accent colour, for buttons, links and ticks.
 * @cssproperty [--outkit-on-primary=Black or white] - Text on a fill of the accent colour. By default, whichever reads better.
 * @cssproperty --outkit-text - The colour of text.
 * @cssproperty --outkit-text-muted - The colour of lesser text.
 * @cssproperty --outkit-bg - The background.
 * @cssproperty --outkit-bg-subtle - The background of boxes that stand out a little, such as code.
 * @cssproperty --outkit-bg-hover - The background of a control under the pointer.
 * @cssproperty --outkit-border - The colour of lines.
 * @cssproperty --outkit-success - The colour of success and of good news.
 * @cssproperty --outkit-warning - The colour of a warning.
 * @cssproperty --outkit-error - The colour of an error and of bad news.
 * @cssproperty [--outkit-font=The system font] - The font family.
 * @cssproperty [--outkit-font-mono=The system monospace font] - The font family of code.
 * @cssproperty --outkit-font-size - The size of text. Most other sizes follow it.
 * @cssproperty --outkit-radius - The rounding of corners.
 * @cssproperty --outkit-gap - The space between blocks.
 * @cssproperty --outkit-padding - The space around an answer.
 */
export class OutkitElement extends LitElement {
  /** The tags of the elements that this one renders itself. They are loaded and registered with it. */
  static uses: readonly string[] = [];

  static override styles: CSSResultGroup = [tokenStyles, baseStyles];

  /**
   * Joins a class's styles into one sheet. The browser searches each of a root's sheets for every element, and Chromium
   * goes over the sheets of all roots whenever one is added.
   */
  protected static override finalizeStyles(styles?: CSSResultGroup): CSSResultOrNative[] {
    const sheets = super.finalizeStyles(styles);
    // A page's own class may bring a `CSSStyleSheet`, which it can change later.
    if (!sheets.every((sheet) => sheet instanceof CSSResult)) return sheets;
    return [unsafeCSS(sheets.map(({ cssText }) => cssText).join(''))];
  }

  /** `light`, `dark`, `auto` to follow the page, or `system` to follow `prefers-color-scheme`. */
  @property({ reflect: true, useDefault: true }) theme: Theme = 'auto';

  /** Hosts whose images load unasked, as a list or parted by spaces or commas. */
  @property({ attribute: 'image-hosts', hasChanged: differsAsJson }) imageHosts: string | readonly string[] = [];

  /** Replacements for the words that the element shows, which otherwise follow the nearest `lang`. */
  @property({ type: Object, hasChanged: differsAsJson }) strings?: Partial<Strings>;

  /** Shows the output of the tools it names as a block, or as an element of your own. */
  @property({ type: Object, attribute: 'tool-views', hasChanged: differsInEntries }) toolViews?: ToolViews;

  /** Set by the element around this one, whose settings then apply. @internal */
  @property({ attribute: false }) outerContext?: BlockContext;

  private ownContext?: BlockContext;
  private readonly page = new PageController(this, () => this.renewContext());

  protected get context(): BlockContext {
    if (this.outerContext) return this.outerContext;
    this.ownContext ??= this.createContext();
    return this.ownContext;
  }

  /** Resolves when this element and all inside it, lazily loaded parts too, have rendered. */
  async flush(): Promise<void> {
    if (!this.isConnected) return;
    noticeSelection();
    do {
      await this.updateComplete;
      await this.page.loadingWords;
      await this.context.pending.whenIdle();
    } while (this.isUpdatePending);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    if (!this.outerContext) listenForCopy();
  }

  /** The first render waits a moment for the page's language, so that a reader sees no English before it. */
  protected override scheduleUpdate(): void | Promise<unknown> {
    const { loadingWords } = this.page;
    if (this.hasUpdated || !loadingWords) return super.scheduleUpdate();
    const timeIsUp = new Promise((resolve) => setTimeout(resolve, WAIT_FOR_WORDS_MS));
    return Promise.race([loadingWords, timeIsUp]).then(() => super.scheduleUpdate());
  }

  protected override willUpdate(changed: PropertyValues): void {
    if (this.ownContext && CONTEXT_PROPERTIES.some((name) => changed.has(name))) this.ownContext = this.createContext();
  }

  /** Makes everything inside this element render again. */
  protected renewContext(): void {
    this.ownContext = this.createContext();
    this.requestUpdate();
  }

  /** Makes everything inside this element anew, without what the reader did there. */
  protected dropContext(): void {
    this.ownContext = undefined;
  }

  protected createContext(): BlockContext {
    const hosts = this.imageHosts ?? [];
    return {
      imageHosts: typeof hosts === 'string' ? hosts.split(/[\s,]+/) : hosts,
      strings: resolveStrings(this.page.locale, this.strings),
      confidenceThreshold: DEFAULT_CONFIDENCE_THRESHOLD,
      toolViews: this.toolViews ?? {},
      references: this.ownContext?.references ?? new ReferenceScope(),
      pending: this.ownContext?.pending ?? new PendingWork(),
    };
  }

  /** The words for `name` in the page's language, with `values` filled in. */
  protected say(name: StringName, values?: Values): string {
    return phrase(this.context.strings, name, values);
  }
}
