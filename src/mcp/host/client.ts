import type { Props } from '../../core/values.js';

/** What hosting apps needs of an MCP client. The official SDK's `Client` is one. Each result is checked before use. */
export interface McpClient {
  listTools(params?: { cursor?: string }): unknown;
  readResource(params: { uri: string }): unknown;
  callTool(params: { name: string; arguments?: Props }): unknown;
}

/** What a renderer or a chat needs to show a tool's app in place of its call. */
export interface McpSettings {
  /** Keep it the same object: another one starts every app again. */
  client: McpClient;
  /** The URL of the kit's `dist/cdn/sandbox.html` on another origin than the page's. */
  sandbox: string | URL;
  /** The most pixels that an app may be high. */
  maxHeight?: number;
}
