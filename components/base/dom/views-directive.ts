import { directive } from 'lit/directive.js';
import { ElementDirective } from './element-directive.js';
import { patch, type Mounted, type View } from './patch.js';

class ViewsDirective extends ElementDirective<[children: readonly View[]]> {
  private readonly mounted: Mounted[] = [];

  protected apply(element: HTMLElement, children: readonly View[]): void {
    patch(element, this.mounted, children);
  }
}

/** Fills its element with the DOM that `children` describe. */
export const views = directive(ViewsDirective);
