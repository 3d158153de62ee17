import { noChange } from 'lit';
import { Directive, type ElementPart } from 'lit/directive.js';

/** A directive that stands on an element, as in `<div ${name(…)}>`, and works on it directly. */
export abstract class ElementDirective<Input extends unknown[]> extends Directive {
  protected abstract apply(element: HTMLElement, ...input: Input): void;

  // eslint-disable-next-line @typescript-eslint/no-unused-vars -- Lit takes a directive's signature from here
  render(..._input: Input): unknown {
    return noChange;
  }

  override update({ element }: ElementPart, input: Input): unknown {
    // These directives stand only in HTML templates, never in SVG ones.
    this.apply(element as HTMLElement, ...input);
    return noChange;
  }
}
