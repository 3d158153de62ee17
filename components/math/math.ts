import { html, type PropertyValues, type TemplateResult } from 'lit';
import { property } from 'lit/decorators/property.js';
import { NestedElement } from '../base/nested-element.js';
import { mathStyles } from './math.styles.js';

/** Once it has loaded, every formula is typeset in the update that it arrives in. */
let typesetter: typeof import('./typeset.js') | undefined;

/**
 * A TeX formula, as MathML. The typesetter loads on first use. Where it cannot, or the formula is
 * invalid, the source shows.
 */
export class OutkitMath extends NestedElement {
  static override styles = [NestedElement.styles, mathStyles];

  /** The formula, without its delimiters. */
  @property() tex = '';

  /** It stands on a line of its own. */
  @property({ type: Boolean, reflect: true }) display = false;

  private formula?: Node;
  private loading?: Promise<void>;
  private loadFailed = false;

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

  private async load(): Promise<void> {
    try {
      typesetter = await import('./typeset.js');
    } catch {
      this.loadFailed = true;
    }
    this.requestUpdate();
  }

  protected override render(): TemplateResult {
    // While the typesetter loads, the source keeps the formula's place but does not show.
    const isWaiting = !typesetter && !this.loadFailed;
    const content = this.formula ?? html`<code class=${isWaiting ? 'waiting' : ''}>${this.tex}</code>`;
    return this.display ? html`<div tabindex="0" dir="ltr">${content}</div>` : html`<span dir="ltr">${content}</span>`;
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'outkit-math': OutkitMath;
  }
}
