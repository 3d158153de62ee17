import type { ReactiveController, ReactiveElement } from 'lit';

/** A wait this long is long enough to wonder about. */
const LONG_WAIT_MS = 600;

/**
 * Gives its host's `.cursor` the class `waiting` while nothing has arrived for some time. The cursor pulses only then,
 * because an animation adds to the cost of each frame in which content arrives.
 */
export class WaitController implements ReactiveController {
  private lastUpdate = 0;
  private timer?: ReturnType<typeof setTimeout>;
  private waitingCursor?: Element | null;

  constructor(
    private readonly host: ReactiveElement,
    private readonly showsCursor: () => boolean,
  ) {}

  hostConnected(): void {
    if (this.host.hasUpdated) this.hostUpdated();
  }

  hostUpdated(): void {
    this.waitingCursor?.classList.remove('waiting');
    this.waitingCursor = undefined;
    if (!this.showsCursor() || !this.host.isConnected) return;
    this.lastUpdate = performance.now();
    this.timer ??= setTimeout(this.check, LONG_WAIT_MS);
  }

  hostDisconnected(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
  }

  private readonly check = (): void => {
    const left = this.lastUpdate + LONG_WAIT_MS - performance.now();
    this.timer = left > 0 ? setTimeout(this.check, left) : undefined;
    if (left > 0) return;
    this.waitingCursor = this.host.renderRoot.querySelector('.cursor');
    this.waitingCursor?.classList.add('waiting');
  };
}
