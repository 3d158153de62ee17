// A server's tools, which say which of them have an app and which an app may call. Only `listTools` tells either.
import type { Props } from '../../core/values.js';
import { asRecord, asRecords, asText } from '../../data/as-type.js';
import type { McpClient } from './client.js';

export type ServerTool = Props & { name: string };

/** A server may change its tools, so a list is asked for again when it is needed after this long. */
const FRESH_MS = 30_000;
/** Ends a list whose cursors never do. */
const MAX_PAGES = 1000;

async function listAll(client: McpClient): Promise<ServerTool[]> {
  const pages: Props[][] = [];
  const cursors = new Set<string>();
  let cursor = '';
  do {
    cursors.add(cursor);
    const page = asRecord(await client.listTools(cursor ? { cursor } : {}));
    pages.push(asRecords(page.tools));
    cursor = asText(page.nextCursor);
  } while (!cursors.has(cursor) && cursors.size < MAX_PAGES);
  return pages.flat().filter((tool): tool is ServerTool => typeof tool.name === 'string');
}

const byClient = new WeakMap<McpClient, ServerTools>();

export class ServerTools {
  /** The last list that arrived, however old it is. */
  known?: readonly ServerTool[];
  private listedAt = -Infinity;
  private listing?: Promise<readonly ServerTool[]>;

  private constructor(private readonly client: McpClient) {}

  /** All apps and calls of one client share its list. */
  static of(client: McpClient): ServerTools {
    const tools = byClient.get(client) ?? new ServerTools(client);
    byClient.set(client, tools);
    return tools;
  }

  async list(): Promise<readonly ServerTool[]> {
    return this.known && Date.now() - this.listedAt < FRESH_MS ? this.known : this.listAgain();
  }

  /** The tool of exactly this name. One that is not in the list may be new, so the server is asked once more. */
  async named(name: string): Promise<ServerTool | undefined> {
    const isIt = (tool: ServerTool): boolean => tool.name === name;
    return (await this.list()).find(isIt) ?? (await this.listAgain()).find(isIt);
  }

  private listAgain(): Promise<readonly ServerTool[]> {
    this.listing ??= listAll(this.client)
      .then((tools) => {
        this.known = tools;
        this.listedAt = Date.now();
        return tools;
      })
      .finally(() => {
        this.listing = undefined;
      });
    return this.listing;
  }
}

/** The address of a tool's app, or nothing if it has none. */
export function appUriOf({ _meta }: ServerTool): string | undefined {
  const meta = asRecord(_meta);
  return asText(asRecord(meta.ui).resourceUri) || asText(meta['ui/resourceUri']) || undefined;
}

/** A tool that does not say is visible to apps. One that says it in a wrong form is not. */
export function isVisibleToApps({ _meta }: ServerTool): boolean {
  const { visibility } = asRecord(asRecord(_meta).ui);
  return visibility == null || (Array.isArray(visibility) && visibility.includes('app'));
}
