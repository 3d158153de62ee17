import type { ReactiveController, ReactiveElement } from 'lit';
import type { Ending } from '../../src/markdown/nodes.js';
import type { BlockContext } from '../base/context.js';
import { BlockList } from '../block-list/block-list.js';

interface Content {
  body: readonly unknown[];
  /** The blocks that stay last, below the cursor and any notice. */
  closing: readonly unknown[];
  ending: Ending;
  context: BlockContext;
}

/** Fills its host's two `.blocks` after each update. So the template around them need not render while they grow. */
export class ListsController implements ReactiveController {
  /** The host sets it as it renders. */
  content?: Content;
  private lists?: BlockList[];
  private showsClosing = false;

  constructor(private readonly host: ReactiveElement) {
    host.addController(this);
  }

  hostUpdated(): void {
    if (!this.content) return;
    const { body, closing, ending, context } = this.content;
    this.lists ??= [...this.host.renderRoot.querySelectorAll<HTMLElement>('.blocks')].map(
      (root) => new BlockList(root),
    );
    this.lists[0]?.show(body, ending, context);
    if (closing.length > 0 || this.showsClosing) this.lists[1]?.show(closing, ending, context, body.length);
    this.showsClosing = closing.length > 0;
  }
}
