import type { ReactiveController, ReactiveControllerHost } from 'lit';
import { OutkitError, type OutkitStreamResult } from '../../src/core/index.js';
import type { AnswerStream, RequestOptions } from '../../src/stream/index.js';

interface Host extends ReactiveControllerHost, HTMLElement {
  src?: string;
}

/** Runs the requests that an element makes itself, for `src` and `request()`, and ends them when it is removed. */
export class RequestController implements ReactiveController {
  /** The request behind the current answer. */
  private last?: { url: string | URL; options?: RequestOptions };
  /** The `src` that was last acted on. */
  private loadedSrc?: string;

  constructor(
    private readonly host: Host,
    private readonly stream: AnswerStream,
  ) {
    host.addController(this);
  }

  get canRetry(): boolean {
    return !!this.last;
  }

  send(url: string | URL, options?: RequestOptions): Promise<OutkitStreamResult> {
    const result = this.stream.request(url, options);
    this.last = { url, options };
    return result;
  }

  /** Call when the stream is reset: the next answer may come from elsewhere. */
  forget(): void {
    this.last = undefined;
  }

  retry(): void {
    if (this.last) this.sendUnawaited(this.last.url, this.last.options);
  }

  /** Starts, replaces or ends the request for the host's `src`. */
  followSrc(): void {
    const src = this.host.src || undefined;
    if (src === this.loadedSrc || !this.host.isConnected) return;
    this.loadedSrc = src;
    if (src) this.sendUnawaited(src);
    else if (this.last) this.stream.reset();
  }

  hostConnected(): void {
    if (this.host.src && this.host.src !== this.loadedSrc) this.host.requestUpdate();
  }

  hostDisconnected(): void {
    // An element that is only being moved is connected again by then.
    queueMicrotask(() => {
      if (this.host.isConnected || !this.last || !this.stream.isStreaming) return;
      // An unfinished `src` starts over if the element comes back.
      if (this.last.url === this.loadedSrc) this.loadedSrc = undefined;
      this.stream.stop();
    });
  }

  /** The stream's own errors reach the page as `outkit-error`. */
  private sendUnawaited(url: string | URL, options?: RequestOptions): void {
    this.send(url, options).catch((error) => {
      if (!(error instanceof OutkitError)) throw error;
    });
  }
}
