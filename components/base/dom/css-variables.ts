import { directive } from 'lit/directive.js';
import { ElementDirective } from './element-directive.js';

type Variables = Record<`--${string}`, string | number>;

class CssVariables extends ElementDirective<[variables: Variables]> {
  private applied: Record<string, unknown> = {};

  protected apply(element: HTMLElement, variables: Variables): void {
    for (const [name, value] of Object.entries(variables)) {
      if (value !== this.applied[name]) element.style.setProperty(name, String(value));
    }
    this.applied = variables;
  }
}

/** Sets custom properties through the CSSOM, because a strict `style-src` forbids the `style` attribute. */
export const cssVariables = directive(CssVariables);
