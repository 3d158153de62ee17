// Fits the page and the tool to the official SDK's `McpServer`, by its shape alone.
import type { Props } from '../core/values.js';
import { pageResource, readPage, type PageContents } from './page.js';
import { callShow, type ShowResult } from './show-result.js';
import { showTool } from './show-tool.js';

export interface ResourceRegistry {
  registerResource(name: string, uri: string, details: Props, read: () => Promise<PageContents>): unknown;
}

/** A Standard Schema that lets everything through, because the tool's own errors tell a model more than a validator's. */
const showSchema = {
  '~standard': {
    version: 1 as const,
    vendor: 'outkit-elements',
    validate: (value: unknown) => ({ value }),
    jsonSchema: { input: (): Props => showTool.inputSchema, output: (): Props => showTool.inputSchema },
  },
};

type ShowConfig = Omit<typeof showTool, 'name' | 'inputSchema'> & { inputSchema: typeof showSchema };

export interface ToolRegistry extends ResourceRegistry {
  registerTool(name: string, config: ShowConfig, call: (input: unknown) => ShowResult): unknown;
}

const serversWithPage = new WeakSet<ResourceRegistry>();

/** Lets `server` serve the page that `toolMeta` names. A second call does nothing. */
export function registerPage(server: ResourceRegistry): void {
  if (serversWithPage.has(server)) return;
  const { name, uri, ...details } = pageResource;
  server.registerResource(name, uri, details, readPage);
  serversWithPage.add(server);
}

/** Gives `server` the tool `show` and its page. It needs version 2 of the SDK, which takes any Standard Schema. */
export function registerShowTool(server: ToolRegistry): void {
  const { name, ...config } = showTool;
  registerPage(server);
  server.registerTool(name, { ...config, inputSchema: showSchema }, callShow);
}
