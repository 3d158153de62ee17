import type { ReactiveController, ReactiveElement } from 'lit';
import { OutkitError } from '../../src/core/errors.js';
import type { McpClient } from '../../src/mcp/host/client.js';
import type { KeptInputs } from '../base/context.js';
import { emit } from '../base/events.js';
import type { AppFrame } from './app-frame.js';
import type { SessionHost } from './app-session.js';
import { checkedSandboxUrl } from './sandbox-url.js';

/** What decides which app runs. A change of any of these ends it, and starts another. */
export interface AppSource {
  client?: McpClient;
  uri: string;
  sandbox: string;
}

/** What the element does for a session. The rest of a `SessionHost` is the controller's own work. */
export type Duties = Omit<SessionHost, 'client' | 'memory' | 'onReady' | 'onHeight' | 'onFail'> & {
  inputs?: KeptInputs;
};

/** Reads an app, gives it a frame, and ends it. A start that another has overtaken comes to nothing. */
export class AppController implements ReactiveController {
  frame?: AppFrame;
  isReady = false;
  /** What the app last reported. It outlasts a reload of the frame, so that the page does not jump. */
  height?: number;
  error?: OutkitError;
  /** Settles when the latest start has a frame or has failed. */
  starting: Promise<void> = Promise.resolve();
  private source: AppSource = { uri: '', sandbox: '' };
  private starts = 0;
  /** Set while an app is being ended, which all starts wait for. */
  private ending?: Promise<void>;

  constructor(
    private readonly host: ReactiveElement,
    private readonly getDuties: () => Duties,
  ) {
    host.addController(this);
  }

  hostConnected(): void {
    this.frame?.connect();
  }

  hostDisconnected(): void {
    this.frame?.disconnect();
  }

  follow(source: AppSource): void {
    const { client, uri, sandbox } = this.source;
    if (source.client === client && source.uri === uri && source.sandbox === sandbox) return;
    this.source = source;
    this.restart();
  }

  restart(): void {
    this.error = undefined;
    this.starting = this.start(++this.starts);
    this.host.requestUpdate();
  }

  private async end(frame: AppFrame): Promise<void> {
    await frame.session?.tearDown();
    this.drop(frame);
    this.ending = undefined;
  }

  private drop(frame: AppFrame): void {
    frame.destroy();
    if (frame !== this.frame) return;
    this.frame = undefined;
    this.isReady = false;
    this.height = undefined;
    this.host.requestUpdate();
  }

  private async start(run: number): Promise<void> {
    const { client, uri, sandbox } = this.source;
    if (this.frame) this.ending ??= this.end(this.frame);
    await this.ending;
    if (run !== this.starts || !client || !uri) return;
    try {
      const url = checkedSandboxUrl(sandbox);
      const { openApp } = await import('./open-app.js');
      const frame: AppFrame = await openApp(
        this.host,
        { uri, sandbox: url },
        {
          ...this.getDuties(),
          client,
          onLoading: () => this.show({ isReady: false }),
          onReady: () => this.show({ isReady: true, error: undefined }),
          onHeight: (height) => this.show({ height }),
          onLate: (error) => this.report(error),
          onFail: (error) => {
            this.drop(frame);
            this.report(error);
          },
        },
      );
      if (run !== this.starts) return;
      this.show({ frame });
      if (this.host.isConnected) frame.connect();
    } catch (cause) {
      if (run !== this.starts) return;
      this.report(
        cause instanceof OutkitError ? cause : new OutkitError('network', String(cause), undefined, { cause }),
      );
    }
  }

  private show(changes: Partial<Pick<AppController, 'frame' | 'isReady' | 'height' | 'error'>>): void {
    Object.assign(this, changes);
    this.host.requestUpdate();
  }

  private report(error: OutkitError): void {
    this.show({ error });
    emit(this.host, 'outkit-error', { error });
  }
}
