// What an app may ask of its host. The app is somebody else's code, so each request is checked, counted, and put to the
// page, which can veto it.
import { excerpt, isRecord, type Props } from '../../src/core/values.js';
import { asRecord, asRecords, asText } from '../../src/data/as-type.js';
import type { AppMessages, HostCapabilities } from '../../src/mcp/app-messages.js';
import type { HandlersFor } from '../../src/mcp/channel.js';
import { bytesOf } from '../../src/mcp/host/app-resource.js';
import { Budget } from '../../src/mcp/host/budget.js';
import type { McpClient } from '../../src/mcp/host/client.js';
import { isVisibleToApps, ServerTools } from '../../src/mcp/host/server-tools.js';
import { RPC_CODES, RpcError, type RpcHandler } from '../../src/mcp/json-rpc.js';
import { downloadBlob } from '../base/dom/download.js';
import { linkTo, parseUrl } from '../base/url-policy.js';
import type { AppMemory } from './app-memory.js';

/** For a message and for the model's context, which both go into a prompt. */
const MAX_TEXT_LENGTH = 32_000;
const MAX_STATE_BYTES = 64_000;
const MAX_FILES = 10;
/** For what a reader sees happen: a message, a new tab, a download. */
const VISIBLE_RATE = { burst: 5, perSecond: 0.5 };
/** For the messages that the reader has had no hand in, each of which costs a request to the model. */
const UNPROMPTED_RATE = { burst: 5, perSecond: 1 / 60 };
/** For what goes to the server, the store or the console. An app may well poll. */
const BACKGROUND_RATE = { burst: 100, perSecond: 20 };

const REFUSED = { isError: true };

export const CAPABILITIES: HostCapabilities = {
  message: { text: {} },
  updateModelContext: { text: {}, structuredContent: {} },
  openLinks: {},
  downloadFile: {},
  serverTools: {},
  serverResources: {},
  logging: {},
  viewState: { maxBytes: MAX_STATE_BYTES },
};

export interface RequestScope {
  client: McpClient;
  memory: AppMemory;
  /** Whether the reader has just clicked or typed in the app. */
  isInUse(): boolean;
  /** Fires `outkit-interaction`, and returns false if the page cancelled it. */
  interact(action: string, data: Props): boolean;
}

/** Browsers that cannot tell are given the benefit of the doubt. */
export const hasRecentGesture = (): boolean => navigator.userActivation?.isActive ?? true;

const invalid = (message: string): RpcError => new RpcError(RPC_CODES.invalidParams, message);
const refusal = (message: string): RpcError => new RpcError(RPC_CODES.refused, message);

/** The standard's own sample gives one block in place of a list. */
const textOf = (content: unknown): string =>
  asRecords([content].flat())
    .map(({ type, text }) => (type === 'text' ? asText(text) : ''))
    .filter(Boolean)
    .join('\n\n');

function checkLength(text: string): void {
  if (text.length > MAX_TEXT_LENGTH) throw invalid(`The text is longer than ${MAX_TEXT_LENGTH} characters.`);
}

function limited(rate: { burst: number; perSecond: number }, handler: RpcHandler): RpcHandler {
  const budget = new Budget(rate);
  return (params) => {
    if (!budget.spend()) throw refusal('Too many requests. Wait a moment.');
    return handler(params);
  };
}

/** The requests of one run of an app. */
export class AppRequests {
  /** An app that speaks as it starts would otherwise do so again each time that its conversation is opened. */
  private readonly hasSpokenBefore: boolean;
  private readonly unprompted = new Budget(UNPROMPTED_RATE);

  readonly handlers: HandlersFor<AppMessages> = {
    'ui/message': limited(VISIBLE_RATE, (params) => this.sendMessage(params)),
    'ui/open-link': limited(VISIBLE_RATE, ({ url }) => this.openLink(asText(url))),
    'ui/download-file': limited(VISIBLE_RATE, ({ contents }) => this.download(asRecords(contents))),
    'ui/update-model-context': limited(BACKGROUND_RATE, (params) => this.updateContext(params)),
    'ui/set-view-state': limited(BACKGROUND_RATE, ({ state }) => this.saveState(state)),
    'tools/call': limited(BACKGROUND_RATE, (params) => this.callTool(params)),
    'tools/list': limited(BACKGROUND_RATE, () => this.listTools()),
    'resources/read': limited(BACKGROUND_RATE, ({ uri }) => this.readResource(asText(uri))),
    'notifications/message': limited(BACKGROUND_RATE, ({ level, data }) => console.debug('MCP App:', level, data)),
  };

  constructor(private readonly scope: RequestScope) {
    this.hasSpokenBefore = !!scope.memory.current.hasSpoken;
  }

  private sendMessage({ role = 'user', content }: Props): object {
    const text = textOf(content);
    if (role !== 'user') throw invalid('An app can send a message only as "user".');
    if (!text.trim()) throw invalid('The message has no text.');
    checkLength(text);
    const byReader = this.scope.isInUse();
    if (!byReader && (this.hasSpokenBefore || !this.unprompted.spend())) return REFUSED;
    if (!this.scope.interact('message', { text, byReader })) return REFUSED;
    this.scope.memory.note({ hasSpoken: true });
    return {};
  }

  private updateContext({ content, structuredContent }: Props): void {
    const json = isRecord(structuredContent) ? JSON.stringify(structuredContent) : '';
    const text = [textOf(content), json].filter(Boolean).join('\n');
    checkLength(text);
    if (!this.scope.interact('update-context', { text })) throw refusal('The page refused the context.');
  }

  private saveState(state: unknown): void {
    if (state !== null && !isRecord(state)) throw invalid('The state must be an object or null.');
    const bytes = new TextEncoder().encode(JSON.stringify(state)).length;
    if (bytes > MAX_STATE_BYTES) throw invalid(`The state is larger than ${MAX_STATE_BYTES} bytes.`);
    this.scope.memory.note({ viewState: state ?? undefined });
  }

  /** The kit's rule for links holds, but for relative ones: an app has no address, and they would lead into the page's site. */
  private openLink(address: string): object {
    const url = parseUrl(address)?.href;
    if (!url || !linkTo(url) || !this.scope.interact('open-link', { url })) return REFUSED;
    window.open(url, '_blank', 'noopener,noreferrer');
    return {};
  }

  private download(contents: Props[]): object {
    if (!contents.length || contents.length > MAX_FILES) throw invalid(`A download has 1 to ${MAX_FILES} files.`);
    if (!hasRecentGesture()) return REFUSED;
    const outcomes = contents.map(({ type, uri, resource }) =>
      type === 'resource_link' ? this.openLink(asText(uri)) : this.save(asRecord(resource)),
    );
    return outcomes.includes(REFUSED) ? REFUSED : {};
  }

  private save({ uri, mimeType, text, blob }: Props): object {
    if (typeof text !== 'string' && typeof blob !== 'string') throw invalid('A file needs "text" or "blob".');
    const name = asText(uri).split('/').at(-1) || 'download';
    const type = asText(mimeType) || 'application/octet-stream';
    if (!this.scope.interact('download', { name, mimeType: type })) return REFUSED;
    downloadBlob(new Blob([typeof text === 'string' ? text : bytesOf(asText(blob))], { type }), name);
    return {};
  }

  private async callTool(params: Props): Promise<object> {
    const { client } = this.scope;
    const name = asText(params.name);
    const tool = await ServerTools.of(client).named(name);
    // One answer for both, so that an app cannot learn which tools are kept from it.
    if (!tool || !isVisibleToApps(tool)) throw invalid(`There is no tool ${excerpt(name)} that an app may call.`);
    const call = { name, arguments: asRecord(params.arguments) };
    if (!this.scope.interact('call-tool', call)) throw refusal(`The page refused the call of ${excerpt(name)}.`);
    return asRecord(await client.callTool(call));
  }

  private async listTools(): Promise<object> {
    return { tools: (await ServerTools.of(this.scope.client).list()).filter(isVisibleToApps) };
  }

  private async readResource(uri: string): Promise<object> {
    if (!this.scope.interact('read-resource', { uri })) throw refusal(`The page refused to read ${excerpt(uri)}.`);
    return asRecord(await this.scope.client.readResource({ uri }));
  }
}
