import { isRecord, type Props } from '../../src/core/values.js';
import {
  APPS_PROTOCOL_VERSION,
  type AppMessages,
  type EmbeddedResource,
  type HostCapabilities,
  type HostMessages,
} from '../../src/mcp/app-messages.js';
import { Channel, type HandlersFor } from '../../src/mcp/channel.js';

/** A host refuses with an error, or with a result that says so. */
const wasGranted = (request: Promise<Props>): Promise<boolean> =>
  request.then(
    ({ isError }) => isError !== true,
    () => false,
  );

/** The assistant around the page. Each request resolves to whether it did as it was asked. */
export class Host {
  capabilities: HostCapabilities = {};
  private readonly channel: Channel<AppMessages, HostMessages>;

  constructor(handlers: HandlersFor<HostMessages>) {
    // The page's origin is opaque, and it cannot know its parent's.
    this.channel = new Channel((message) => parent.postMessage(message, '*'), handlers);
    addEventListener('message', ({ source, data }) => {
      if (source === parent) this.channel.receive(data).catch(reportError);
    });
  }

  /** Shakes hands. `prepare` gets the host's context before the host sends anything else. */
  async connect(version: string, prepare: (context: Props) => void): Promise<void> {
    const { hostCapabilities, hostContext } = await this.channel.request('ui/initialize', {
      appInfo: { name: 'outkit', version },
      appCapabilities: { availableDisplayModes: ['inline'] },
      protocolVersion: APPS_PROTOCOL_VERSION,
    });
    if (isRecord(hostCapabilities)) this.capabilities = hostCapabilities;
    prepare(isRecord(hostContext) ? hostContext : {});
    this.channel.notify('ui/notifications/initialized', {});
  }

  reportHeight(height: number): void {
    this.channel.notify('ui/notifications/size-changed', { height });
  }

  /** The first hosts take messages without declaring so, which is why this always asks. */
  sendMessage(text: string): Promise<boolean> {
    return wasGranted(this.channel.request('ui/message', { role: 'user', content: [{ type: 'text', text }] }));
  }

  async openLink(url: string): Promise<boolean> {
    return !!this.capabilities.openLinks && wasGranted(this.channel.request('ui/open-link', { url }));
  }

  /** The host takes the file's name from the end of its `uri`. */
  async download(name: string, file: { mimeType: string } & ({ text: string } | { blob: string })): Promise<boolean> {
    const resource = { uri: `file:///${encodeURIComponent(name)}`, ...file };
    const contents: EmbeddedResource[] = [{ type: 'resource', resource }];
    return !!this.capabilities.downloadFile && wasGranted(this.channel.request('ui/download-file', { contents }));
  }
}
