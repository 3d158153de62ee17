import { directive } from 'lit/directive.js';
import { ElementDirective } from './element-directive.js';
import { patch, type Mounted, type Sketch } from './patch.js';

class SketchesDirective extends ElementDirective<[children: readonly Sketch[]]> {
  private readonly mounted: Mounted[] = [];

  protected apply(element: HTMLElement, children: readonly Sketch[]): void {
    patch(element, this.mounted, children);
  }
}

/** Fills its element with the DOM that `children` describe. */
export const sketches = directive(SketchesDirective);
