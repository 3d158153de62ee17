import type { DesignTokens } from '../../src/core/types.js';
import { safeTokens } from '../../src/core/wire.js';
import { differsAsJson } from '../base/outkit-element.js';

/** A sheet with one `:host` rule, which holds `tokens`. */
function sheetOf(root: ShadowRoot, tokens: DesignTokens): CSSStyleSheet {
  // A sheet can be adopted only in the document that made it, and the element may have been moved into a frame.
  const sheet = new (root.ownerDocument.defaultView ?? window).CSSStyleSheet();
  sheet.insertRule(':host{}');
  // The sheet's one rule is the style rule above.
  const { style } = sheet.cssRules[0] as CSSStyleRule;
  for (const [name, value] of Object.entries(tokens)) style.setProperty(name, value, 'important');
  return sheet;
}

/**
 * Sets tokens on a shadow root's host. An important `:host` rule wins over the page's CSS, and
 * leaves the host's `style` attribute to the page and its framework.
 */
export class DesignSheet {
  private sheet?: CSSStyleSheet;
  private applied: object = {};

  apply(root: ShadowRoot, fromStream: DesignTokens, own?: DesignTokens): void {
    const tokens = own ? { ...fromStream, ...safeTokens(own) } : fromStream;
    const before = this.applied;
    this.applied = tokens;
    if (tokens === before || !differsAsJson(tokens, before)) return;
    // WebKit does not notice a change to the `:host` rule of an adopted sheet, so each design gets a new sheet.
    const others = root.adoptedStyleSheets.filter((sheet) => sheet !== this.sheet);
    this.sheet = sheetOf(root, tokens);
    root.adoptedStyleSheets = [...others, this.sheet];
  }
}
