// The page of `outkit-elements/mcp`: one HTML document that holds all of its script, as a module that exports its text.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { bundle } from './bundle.js';

/** What the kit loads on first use, but this page never can: it reads no stream and hosts nothing. */
const UNREACHABLE = /\/src\/protocols\/|\/components\/(a2ui|mcp-app)\//;
const NOTHING = '\0nothing';

const withoutUnreachable = {
  name: 'without-unreachable',
  enforce: 'pre',
  async resolveId(specifier, importer, { kind }) {
    if (kind !== 'dynamic-import') return null;
    const resolved = await this.resolve(specifier, importer);
    return UNREACHABLE.test(resolved?.id ?? '') ? NOTHING : null;
  },
  load: (id) => (id === NOTHING ? 'export {};' : null),
};

/** Inside a script element, these end it or change how its end is found. In strings and patterns `\x3c` is the same. */
const inlineScript = (code) => `<script>${code.replace(/<(?=\/script|!--)/gi, '\\x3c')}</script>`;

/** Resolves to the page's HTML. */
export async function mcpPage() {
  const [{ code }] = await bundle({
    entry: 'components/mcp-page/main.ts',
    format: 'iife',
    plugins: [withoutUnreachable],
  });
  const { version } = JSON.parse(readFileSync('package.json', 'utf8'));
  return readFileSync('components/mcp-page/page.html', 'utf8')
    .replace('{version}', version)
    .replace('<!-- script -->', () => inlineScript(code));
}

export async function writeMcpPage() {
  const html = await mcpPage();
  mkdirSync('dist/mcp', { recursive: true });
  writeFileSync('dist/mcp/page.js', `export const html = ${JSON.stringify(html)};\n`);
}
