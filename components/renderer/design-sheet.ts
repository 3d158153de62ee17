import type { DesignTokens } from '../../src/core/types.js';
import { safeTokens } from '../../src/core/wire.js';
import { differsAsJson } from '../base/outkit-element.js';

/**
 * Sets tokens on a shadow root's host. An important `:host` rule wins over the page's CSS, and
 * leaves the host's `style` attribute to the page and its framework.
 */
export class DesignSheet {
  private style?: CSSStyleDeclaration;
  private applied: object = {};

  apply(root: ShadowRoot, fromStream: DesignTokens, own?: DesignTokens): void {
    const tokens = own ? { ...fromStream, ...safeTokens(own) } : fromStream;
    const before = this.applied;
    this.applied = tokens;
    if (tokens === before || !differsAsJson(tokens, before)) return;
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
