import type { Entries } from '../../src/a2ui/entries.js';
import type { SurfaceNode } from '../../src/a2ui/node.js';
import { SurfaceState } from '../../src/a2ui/state.js';
import { SurfaceTree } from '../../src/a2ui/tree.js';
import type { MarkdownEnvironment } from '../base/markdown-controller.js';
import { keepFocus } from './keep-focus.js';
import { NodeViews } from './node-view.js';
import type { SurfaceHost } from './place.js';

/** One surface's state, tree and DOM, kept in step. */
export class Surface {
  readonly state: SurfaceState;
  readonly tree: SurfaceTree;
  private readonly views: NodeViews;
  private environment?: MarkdownEnvironment;

  constructor(
    entries: Entries,
    private readonly host: SurfaceHost,
  ) {
    this.state = new SurfaceState(entries);
    this.tree = new SurfaceTree(this.state);
    this.views = new NodeViews(host);
  }

  get element(): HTMLElement {
    return this.views.of(this.tree.root).element;
  }

  /** Draws what has changed. `root` is the shadow root that the surface stands in. */
  refresh(root: ShadowRoot | null): void {
    const { tree, views } = this;
    const environment = this.host.getEnvironment();
    if (environment !== this.environment) tree.renew(environment.context.strings.locale);
    this.environment = environment;
    const restoreFocus = keepFocus(root, views, tree.root);
    const changed = tree.refresh();
    // A button and a dialog take their names from the text inside them. The loop also visits what it adds.
    for (const node of changed) {
      const named = node.parent?.closest(isNamedByContent);
      if (named) changed.add(named);
    }
    views.redraw(changed);
    restoreFocus();
  }
}

const isNamedByContent = ({ shown }: SurfaceNode): boolean =>
  shown?.content.type === 'Button' || shown?.content.type === 'Modal';
