// The page that draws blocks in a host, as an MCP resource. Its source is in components/mcp-page.
import { APP_MIME_TYPE } from './app-messages.js';

const PAGE_URI = 'ui://outkit/blocks.html';

/** The `_meta` of a tool whose results the page shows. Older hosts read the second key. */
export const toolMeta = { ui: { resourceUri: PAGE_URI }, 'ui/resourceUri': PAGE_URI };

/** The page's entry in the answer to `resources/list`. It declares no `csp`, because it makes no request. */
export const pageResource = {
  uri: PAGE_URI,
  name: 'outkit-blocks',
  description: 'Draws tables, charts, forms and markdown',
  mimeType: APP_MIME_TYPE,
  _meta: { ui: { prefersBorder: true, permissions: { clipboardWrite: {} } } },
};

export type PageContents = {
  contents: [Pick<typeof pageResource, 'uri' | 'mimeType' | '_meta'> & { text: string }];
};

/** The answer to `resources/read` for the page. */
export async function readPage(): Promise<PageContents> {
  const { html } = await import('#mcp-page');
  const { uri, mimeType, _meta } = pageResource;
  return { contents: [{ uri, mimeType, text: html, _meta }] };
}
