import type { DesignTokens } from '../../src/core/types.js';

/**
 * Sets tokens on a shadow root's host. An important `:host` rule wins over the page's CSS, and
 * leaves the host's `style` attribute to the page and its framework.
 */
export class DesignSheet {
  private style?: CSSStyleDeclaration;
  private applied = '{}';

  apply(root: ShadowRoot, tokens: DesignTokens): void {
    const key = JSON.stringify(tokens);
    if (key === this.applied) return;
    this.applied = key;
    if (!this.style) {
      const sheet = new (root.ownerDocument.defaultView ?? window).CSSStyleSheet();
      sheet.insertRule(':host{}');
      root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheet];
      this.style = (sheet.cssRules[0] as CSSStyleRule).style;
    }
    for (const name of [...this.style]) this.style.removeProperty(name);
    for (const [name, value] of Object.entries(tokens)) this.style.setProperty(name, value, 'important');
  }
}
