import type { ReactiveController, ReactiveElement } from 'lit';
import type { PendingWork } from '../base/context.js';
import { TableBody, type BodyContent } from './table-body.js';

export const nextTask = (): Promise<void> => new Promise((resolve) => setTimeout(resolve));

/** Fills the `<table>` that its host renders with rows: after each update, and in later tasks if they are many. */
export class BodyController implements ReactiveController {
  private body?: TableBody;
  private isFilling = false;

  constructor(
    private readonly host: ReactiveElement,
    private readonly content: () => BodyContent | undefined,
    private readonly pending: () => PendingWork,
  ) {}

  hostUpdated(): void {
    const table = this.host.renderRoot.querySelector('table');
    if (this.body?.table !== table) this.body = table ? new TableBody(table) : undefined;
    const isDone = this.sync();
    if (!isDone && !this.isFilling) this.pending().track(this.fillTheRest());
  }

  /** Returns false if work is left. */
  private sync(): boolean {
    const content = this.content();
    return !this.body || !content || this.body.sync(content);
  }

  private async fillTheRest(): Promise<void> {
    this.isFilling = true;
    try {
      do await nextTask();
      while (!this.sync());
    } finally {
      this.isFilling = false;
    }
  }
}
