// The page that holds an MCP App. It is one file with its script inside, so that it can be copied to any other origin.
import { fileURLToPath } from 'node:url';
import { bundle } from './bundle.js';

const ENTRY = fileURLToPath(new URL('../components/mcp-app/sandbox-page.ts', import.meta.url));

/** With both schemes the page takes that of its frame, and so stays transparent. */
const STYLES =
  'html{color-scheme:light dark}html,body,iframe{display:block;width:100%;height:100%;margin:0;border:0}html{overflow:hidden}';

/** Resolves to the text of `dist/cdn/sandbox.html`. */
export async function sandboxPage() {
  const [{ code }] = await bundle({ entry: ENTRY, format: 'iife' });
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="referrer" content="no-referrer">
<title>MCP App</title>
<style>${STYLES}</style>
<body>
<script>${code.trim().replaceAll('</script', '<\\/script')}</script>
`;
}
