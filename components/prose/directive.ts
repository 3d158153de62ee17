import { directive } from 'lit/directive.js';
import { ElementDirective } from '../base/dom/element-directive.js';
import { Prose } from './prose.js';

type Input = Parameters<Prose['show']>;

class MarkdownDirective extends ElementDirective<Input> {
  private prose?: Prose;

  protected apply(element: HTMLElement, ...input: Input): void {
    this.prose ??= new Prose(element);
    this.prose.show(...input);
  }
}

/** Fills its element with rendered markdown, as `Prose` does. */
export const markdown = directive(MarkdownDirective);
