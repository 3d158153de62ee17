import type { DesignTokens } from '../../src/core/types.js';
import { safeTokens } from '../../src/core/wire.js';
import { differsAsJson } from '../base/outkit-element.js';

/** Gives `root` an empty `:host` rule, and returns its declarations. */
function adoptHostRule(root: ShadowRoot): CSSStyleDeclaration {
  // A sheet can be adopted only in the document that made it, and the element may have been moved into a frame.
  const sheet = new (root.ownerDocument.defaultView ?? window).CSSStyleSheet();
  sheet.insertRule(':host{}');
  root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheet];
  // The sheet's one rule is the style rule above.
  return (sheet.cssRules[0] as CSSStyleRule).style;
}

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
    this.style ??= adoptHostRule(root);
    for (const name of [...this.style]) this.style.removeProperty(name);
    for (const [name, value] of Object.entries(tokens)) this.style.setProperty(name, value, 'important');
  }
}
