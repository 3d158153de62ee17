import { OutkitError } from '../../src/core/errors.js';
import type { Props } from '../../src/core/values.js';
import { asRecord } from '../../src/data/as-type.js';
import {
  APPS_PROTOCOL_VERSION,
  type AppMessages,
  type DisplayMode,
  type HostContext,
  type HostMessages,
  type InitializeResult,
} from '../../src/mcp/app-messages.js';
import { Channel } from '../../src/mcp/channel.js';
import { messageOf, type AppResource } from '../../src/mcp/host/app-resource.js';
import { CallFeed, type CallState } from '../../src/mcp/host/call-feed.js';
import type { ServerTool } from '../../src/mcp/host/server-tools.js';
import { RpcError, type RpcMessage } from '../../src/mcp/json-rpc.js';
import { AppRequests, CAPABILITIES, hasRecentGesture, type RequestScope } from './app-requests.js';
import { changesOf, hostContextAt, type Surroundings } from './host-context.js';

/** How long an app may take to put its things away. */
const TEARDOWN_MS = 1500;

/** The call that an app is shown for, where it is known. */
export interface ToolInfo {
  id: string;
  tool?: ServerTool;
}

/** What a session needs of its element. */
export interface SessionHost extends Omit<RequestScope, 'isInUse'> {
  getCall(): CallState;
  getToolInfo(): ToolInfo | undefined;
  getSurroundings(): Surroundings;
  setDisplayMode(mode: DisplayMode): void;
  onReady(): void;
  onHeight(height: number): void;
  /** The app cannot go on. */
  onFail(error: OutkitError): void;
}

interface Connection {
  frame: HTMLIFrameElement;
  /** The window of the sandbox page, and its origin. */
  peer: Window;
  origin: string;
}

/** An app's checks refuse the whole context for a tool without a schema. */
function describeCall({ id, tool }: ToolInfo): HostContext['toolInfo'] {
  return tool && { id, tool: { inputSchema: { type: 'object' }, ...tool } };
}

/** One run of an app, from the moment that the sandbox page is ready for it. */
export class AppSession {
  private readonly channel: Channel<HostMessages, AppMessages>;
  /** What the app has been told of the page. It is set once the app has asked. */
  private context?: HostContext;
  /** It is set once the app is ready. Before that the host must send nothing. */
  private feed?: CallFeed;
  private declaredModes?: unknown;

  constructor(
    private readonly connection: Connection,
    private readonly resource: AppResource,
    private readonly host: SessionHost,
  ) {
    const { client, memory, interact } = host;
    const isInUse = (): boolean => hasRecentGesture() && this.hasFocus;
    this.channel = new Channel<HostMessages, AppMessages>((message) => this.post(message), {
      ...new AppRequests({ client, memory, interact, isInUse }).handlers,
      'ui/initialize': (params) => this.initialize(params),
      'ui/notifications/initialized': () => this.start(),
      'ui/notifications/size-changed': ({ height }) => {
        if (typeof height === 'number' && height > 0) host.onHeight(Math.ceil(height));
      },
      'ui/request-display-mode': ({ mode }) => this.changeDisplayMode(mode),
      ping: () => ({}),
    });
    const { html, csp, permissions } = resource;
    this.channel.notify('ui/notifications/sandbox-resource-ready', { html, csp, permissions });
  }

  get peer(): Window {
    return this.connection.peer;
  }

  get isReady(): boolean {
    return !!this.feed;
  }

  private get hasFocus(): boolean {
    const { frame } = this.connection;
    const root = frame.getRootNode();
    return root instanceof ShadowRoot && root.activeElement === frame;
  }

  receive(data: unknown): void {
    this.channel.receive(data).catch((error) => {
      // A notification that is refused has nobody to be told so.
      if (!(error instanceof RpcError)) reportError(error);
    });
  }

  /** Tells the app what is new about its call. */
  sendCall(): void {
    try {
      this.feed?.update(this.host.getCall());
    } catch (cause) {
      const message = `Its input or its result is not JSON data: ${messageOf(cause)}`;
      this.host.onFail(new OutkitError('parse', message, undefined, { cause }));
    }
  }

  /** If the page around the app has changed, returns the function that tells it so. */
  lookAround(): (() => void) | undefined {
    if (!this.isReady || !this.context || !this.connection.frame.isConnected) return undefined;
    const context = hostContextAt(this.connection.frame, this.host.getSurroundings());
    const changes = changesOf(context, this.context);
    if (!changes) return undefined;
    return () => {
      this.context = context;
      this.channel.notify('ui/notifications/host-context-changed', changes);
    };
  }

  /** Warns the app of its end, and resolves when it has answered or has had its time. It may still call tools until then. */
  async tearDown(): Promise<void> {
    if (!this.isReady || !this.connection.frame.isConnected) return;
    this.feed = undefined;
    const timeIsUp = new Promise((resolve) => setTimeout(resolve, TEARDOWN_MS));
    // An app that has nothing to put away may answer with an error.
    await Promise.race([Promise.allSettled([this.channel.request('ui/resource-teardown', {})]), timeIsUp]);
  }

  close(): void {
    this.feed = undefined;
    this.channel.close();
  }

  /** As JSON, because a client's result may be a framework's proxy, which `postMessage` refuses. */
  private post(message: RpcMessage): void {
    const { peer, origin } = this.connection;
    peer.postMessage(JSON.parse(JSON.stringify(message)), origin);
  }

  /** An app that reloads itself asks again, and is then told everything again. */
  private initialize({ appCapabilities }: Props): InitializeResult {
    const { csp, permissions } = this.resource;
    const toolInfo = this.host.getToolInfo();
    this.feed = undefined;
    this.declaredModes = asRecord(appCapabilities).availableDisplayModes;
    this.context = hostContextAt(this.connection.frame, this.host.getSurroundings());
    return {
      protocolVersion: APPS_PROTOCOL_VERSION,
      hostInfo: { name: 'outkit-elements', version: APPS_PROTOCOL_VERSION },
      hostCapabilities: { ...CAPABILITIES, sandbox: { csp, permissions } },
      hostContext: {
        ...this.context,
        toolInfo: toolInfo && describeCall(toolInfo),
        viewState: this.host.memory.current.viewState ?? null,
      },
    };
  }

  private start(): void {
    if (!this.context || this.feed) return;
    this.feed = new CallFeed(this.channel, () => this.sendCall());
    this.host.onReady();
    this.lookAround()?.();
    this.sendCall();
  }

  /** An app takes the whole screen only when the reader has just acted, and never as it starts. */
  private changeDisplayMode(mode: unknown): { mode: DisplayMode } {
    const isDeclared = !Array.isArray(this.declaredModes) || this.declaredModes.includes(mode);
    if (mode === 'inline' || (mode === 'fullscreen' && isDeclared && hasRecentGesture()))
      this.host.setDisplayMode(mode);
    return { mode: this.host.getSurroundings().displayMode };
  }
}
