import { OutkitError } from '../../src/core/errors.js';
import { asRecord } from '../../src/data/as-type.js';
import type { AppResource } from '../../src/mcp/host/app-resource.js';
import { Budget } from '../../src/mcp/host/budget.js';
import { unwatchPage, watchPage } from '../base/page-watcher.js';
import { AppSession, type SessionHost } from './app-session.js';

/** How long the sandbox page, and after it the app, may take to answer. Either is still welcome later. */
const START_MS = 10_000;
/** Far more than any app needs, and few enough that the page stays usable. */
const MESSAGE_RATE = { burst: 20_000, perSecond: 1000 };

export interface FrameHost extends SessionHost {
  /** The frame has loaded, for the first time or again, and its app has yet to start. */
  onLoading(): void;
  /** The sandbox page or the app is slow to start. */
  onLate(error: OutkitError): void;
}

/**
 * The frame of the sandbox page. A browser loads a frame again whenever it is put into the page, so each time that the
 * sandbox page reports, a new session begins.
 */
export class AppFrame {
  readonly element = document.createElement('iframe');
  session?: AppSession;
  private timer?: ReturnType<typeof setTimeout>;
  private readonly budget = new Budget(MESSAGE_RATE);
  private readonly resizes = new ResizeObserver(() => this.session?.lookAround()?.());

  constructor(
    private readonly sandbox: URL,
    readonly resource: AppResource,
    private readonly host: FrameHost,
  ) {
    const { element } = this;
    // A frame inside this one can have no right that this one lacks, so the app's `allow-forms` stands here too.
    element.setAttribute('sandbox', 'allow-scripts allow-same-origin allow-forms');
    if (resource.permissions.clipboardWrite) element.allow = 'clipboard-write';
    element.referrerPolicy = 'no-referrer';
    element.src = sandbox.href;
  }

  connect(): void {
    window.addEventListener('message', this.onMessage);
    this.resizes.observe(this.element);
    watchPage(this.element, () => this.session?.lookAround());
    // `moveBefore` moves a frame without loading it again.
    if (this.session?.peer !== this.element.contentWindow) this.endSession();
    this.expect(`The sandbox page at ${this.sandbox.href} does not answer. It must be the kit's sandbox.html.`);
  }

  disconnect(): void {
    window.removeEventListener('message', this.onMessage);
    this.resizes.disconnect();
    unwatchPage(this.element);
    clearTimeout(this.timer);
  }

  /** Ends the app at once. */
  destroy(): void {
    this.disconnect();
    this.endSession();
  }

  private endSession(): void {
    this.session?.close();
    this.session = undefined;
  }

  private expect(complaint: string): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => {
      if (!this.session?.isReady) this.host.onLate(new OutkitError('timeout', complaint));
    }, START_MS);
  }

  private readonly onMessage = ({ source, origin, data }: MessageEvent<unknown>): void => {
    const peer = this.element.contentWindow;
    if (!peer || source !== peer || origin !== this.sandbox.origin) return;
    if (!this.budget.spend())
      this.host.onFail(new OutkitError('limit', 'It was stopped for sending too many messages.'));
    else if (asRecord(data).method === 'ui/notifications/sandbox-proxy-ready') this.begin(peer);
    else this.session?.receive(data);
  };

  private begin(peer: Window): void {
    this.endSession();
    this.host.onLoading();
    this.session = new AppSession({ frame: this.element, peer, origin: this.sandbox.origin }, this.resource, this.host);
    this.expect(
      `It did not start within ${START_MS / 1000} seconds: it sent no "ui/initialize", or did not confirm it.`,
    );
  }
}
