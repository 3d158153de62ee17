/**
 * Work that is done at most once in each animation frame, however often it is asked for. It is the one place where
 * the kit waits for a frame, and so what keeps the promise of one commit in each.
 */
export class FrameTask {
  private frame?: number;

  constructor(private readonly work: () => void) {}

  /** Does the work before the next paint. Where there are no frames, as on a server, it does it at once. */
  request(): void {
    if (typeof requestAnimationFrame !== 'function') this.work();
    else this.frame ??= requestAnimationFrame(this.onFrame);
  }

  /** Does the work now, if it has been asked for. */
  flush(): void {
    if (this.frame === undefined) return;
    this.cancel();
    this.work();
  }

  /** Forgets the request, because the work is being done some other way. */
  cancel(): void {
    if (this.frame !== undefined) cancelAnimationFrame(this.frame);
    this.frame = undefined;
  }

  private readonly onFrame = (): void => {
    this.frame = undefined;
    this.work();
  };
}
