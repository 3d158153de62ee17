import { html, type PropertyValues, type TemplateResult } from 'lit';
import { property } from 'lit/decorators/property.js';
import { NestedElement } from '../base/nested-element.js';
import { EquationNumbers } from './equation-numbers.js';
import { waitForFont } from './font.js';
import { mathStyles } from './math.styles.js';
import type { Formula } from './typeset.js';

/** Once it has loaded, every formula is typeset in the update that it arrives in. */
let typesetter: typeof import('./typeset.js') | undefined;

/** Only while an inline formula overflows is it a stop for the keyboard, which can then scroll it. */
function updateTabStop(scroller: Element): void {
  if (scroller.scrollWidth > scroller.clientWidth) scroller.setAttribute('tabindex', '0');
  else scroller.removeAttribute('tabindex');
}

/**
 * A TeX formula, as MathML. The typesetter and a math font load on first use. Where the typesetter
 * cannot, or the formula is invalid, the source shows.
 */
export class OutkitMath extends NestedElement {
  static override styles = [NestedElement.styles, mathStyles];

  /** The formula, without its delimiters. */
  @property() tex = '';

  /** It stands on a line of its own. */
  @property({ type: Boolean, reflect: true }) display = false;

  private formula?: Formula;
  private numbers?: EquationNumbers;
  private resizes?: ResizeObserver;
  private loading?: Promise<void>;
  private loadFailed = false;

  override connectedCallback(): void {
    super.connectedCallback();
    if (this.hasUpdated) this.requestUpdate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.numbers?.set(this, 0);
    this.resizes?.disconnect();
  }

  protected override willUpdate(changed: PropertyValues): void {
    super.willUpdate(changed);
    if (!typesetter) {
      this.loading ??= this.load();
      this.context.pending.track(this.loading);
    } else if (!this.formula || changed.has('tex') || changed.has('display')) {
      if (this.shadowRoot) typesetter.adoptFormulaStyles(this.shadowRoot);
      this.formula = typesetter.typeset(this.tex, { displayMode: this.display });
    }
  }

  protected override updated(changed: PropertyValues): void {
    super.updated(changed);
    if (!this.isConnected) return;
    const numberedLines = this.formula?.numberedLines ?? 0;
    if (numberedLines > 0) this.numbers ??= EquationNumbers.of(this.context.references);
    this.numbers?.set(this, numberedLines);

    this.resizes?.disconnect();
    const scroller = this.formula?.mayOverflow && this.renderRoot.querySelector('span.scrolls');
    if (!scroller) return;
    this.resizes ??= new ResizeObserver((entries) => entries.forEach(({ target }) => updateTabStop(target)));
    this.resizes.observe(scroller);
  }

  private async load(): Promise<void> {
    try {
      [typesetter] = await Promise.all([import('./typeset.js'), waitForFont()]);
    } catch {
      this.loadFailed = true;
    }
    this.requestUpdate();
  }

  protected override render(): TemplateResult {
    // While the typesetter loads, the source keeps the formula's place but does not show.
    const isWaiting = !typesetter && !this.loadFailed;
    const content = this.formula?.math ?? html`<code class=${isWaiting ? 'waiting' : ''}>${this.tex}</code>`;
    const breaks = this.formula?.mayBreak ? 'breaks' : '';
    const scrolls = this.formula?.mayOverflow ? 'scrolls' : '';
    if (this.display) return html`<div class="${breaks} ${scrolls}" tabindex="0" dir="ltr">${content}</div>`;
    return html`<span class="${breaks} ${scrolls}" dir="ltr">${content}</span>`;
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'outkit-math': OutkitMath;
  }
}
