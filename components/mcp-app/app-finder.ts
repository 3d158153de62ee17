import type { ReactiveControllerHost } from 'lit';
import type { ToolProps } from '../../src/blocks/definitions/tool.js';
import { calledTool } from '../../src/mcp/host/called-tool.js';
import type { McpClient } from '../../src/mcp/host/client.js';
import { appUriOf, ServerTools, type ServerTool } from '../../src/mcp/host/server-tools.js';
import type { BlockContext } from '../base/context.js';
import { entryOf } from '../base/page-views.js';

export interface FoundApp {
  uri: string;
  /** It is missing where only the call itself names its app. */
  tool?: ServerTool;
}

const reported = new WeakSet<object>();

/** Nobody can tell whether any call has an app then, so the calls show as ever, and only the console says why. */
function warnOnce(error: unknown): void {
  if (reported.has(Object(error))) return;
  reported.add(Object(error));
  console.warn('outkit-elements: listTools of the MCP client failed, so calls show without their apps.', error);
}

/** Tells an element which calls have an app. It renders the element again when the server's list of tools has arrived. */
export class AppFinder {
  private asked?: { client: McpClient; ids: Set<string> };

  constructor(private readonly host: ReactiveControllerHost) {}

  appOf(call: ToolProps, { mcp, toolViews }: BlockContext): FoundApp | undefined {
    // What the page has named for a tool comes before what the server has.
    if (!mcp?.client || entryOf(toolViews, call.name)) return undefined;
    const tools = ServerTools.of(mcp.client);
    if (this.asked?.client !== mcp.client) this.asked = { client: mcp.client, ids: new Set() };
    if (!this.asked.ids.has(call.id)) tools.list().then(() => this.host.requestUpdate(), warnOnce);
    this.asked.ids.add(call.id);

    const tool = calledTool(tools.known ?? [], call.name);
    const uri = call.appUri || (tool && appUriOf(tool));
    return uri ? { uri, tool } : undefined;
  }
}
