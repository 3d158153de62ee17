// `outkit mcp` and `outkit-elements/mcp` under the official client, server and host.
import assert from 'node:assert/strict';
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { after, describe, test } from 'node:test';
import { Client, InMemoryTransport, StreamableHTTPClientTransport } from '@modelcontextprotocol/client';
import { StdioClientTransport } from '@modelcontextprotocol/client/stdio';
import { getToolUiResourceUri, RESOURCE_MIME_TYPE } from '@modelcontextprotocol/ext-apps/app-bridge';
import { McpServer } from '@modelcontextprotocol/server';
import axe from 'axe-core';
import { EXAMPLES } from '../../demo/gallery-examples.js';
import { registerPage, registerShowTool } from '../../dist/src/mcp/index.js';
import { textsOf } from '../support/site.js';
import { assertFits, hostApp, VARIABLES } from './support/official-host.js';

const COMMAND = ['dist/src/cli/main.js', 'mcp'];
const WITH_APPS = { extensions: { 'io.modelcontextprotocol/ui': { mimeTypes: [RESOURCE_MIME_TYPE] } } };

const block = (component, props) => ({ component, props });
const TABLE = block('table', {
  columns: ['City', 'Rent'],
  rows: [
    ['Porto', 900],
    ['Bern', 1800],
  ],
});
const TABLE_MARKDOWN = '| City | Rent |\n| --- | --- |\n| Porto | 900 |\n| Bern | 1800 |';
const FORM = block('form', { fields: [{ name: 'city', label: 'City', type: 'text', required: true }] });

const runNode = (...args) => new StdioClientTransport({ command: process.execPath, args, cwd: process.cwd() });

const TRANSPORTS = {
  stdio: () => runNode(...COMMAND),
  async http(context) {
    const server = spawn(process.execPath, [...COMMAND, '--port', '0'], { stdio: ['ignore', 'pipe', 'inherit'] });
    context.after(() => server.kill());
    const [greeting] = await once(server.stdout, 'data');
    return new StreamableHTTPClientTransport(new URL(/http:\S+/.exec(greeting)[0]));
  },
};

async function connect(context, transport, options) {
  const client = new Client({ name: 'test', version: '1' }, { capabilities: WITH_APPS, ...options });
  context.after(() => client.close());
  await client.connect(await transport);
  return client;
}

const show = (client, input) => client.callTool({ name: 'show', arguments: input });

async function pageOf(client) {
  const [tool] = (await client.listTools()).tools;
  return (await client.readResource({ uri: getToolUiResourceUri(tool) })).contents[0];
}

for (const [name, transport] of Object.entries(TRANSPORTS)) {
  describe(`the official client over ${name}`, () => {
    for (const mode of ['auto', 'legacy']) {
      test(`finds the tool, calls it and reads its page in ${mode} mode`, async (t) => {
        const client = await connect(t, transport(t), { versionNegotiation: { mode } });
        assert.deepEqual((await show(client, { blocks: [TABLE] })).content, [{ type: 'text', text: TABLE_MARKDOWN }]);
        const page = await pageOf(client);
        assert.equal(page.mimeType, RESOURCE_MIME_TYPE);
        assert.match(page.text, /^<!doctype html>/);
        assert.equal((await client.listResources()).resources[0].uri, page.uri);
      });
    }

    test('is told to pass the markdown on, where it has no MCP Apps', async (t) => {
      const client = await connect(t, transport(t), { capabilities: {} });
      const [markdown, note] = (await show(client, { blocks: [TABLE] })).content;
      assert.equal(markdown.text, TABLE_MARKDOWN);
      assert.match(note.text, /the user has not seen it/);
    });
  });
}

const client = await connect({ after }, TRANSPORTS.stdio());
const PAGE = await pageOf(client);

test('the official schema accepts the metadata of the tool and of the page', async () => {
  assertFits('McpUiToolMeta', (await client.listTools()).tools[0]._meta.ui);
  assertFits('McpUiResourceMeta', PAGE._meta.ui);
});

/** Runs a whole call of `show`, as a host does. */
async function showInHost(context, input, options) {
  const host = await hostApp(context, PAGE.text, options);
  await host.bridge('sendToolInput', { arguments: input });
  await host.bridge('sendToolResult', await show(client, input));
  return host;
}

const colourOf = (locator, property = 'color') =>
  locator.evaluate((element, name) => getComputedStyle(element)[name], property);

describe('the page under the official host', () => {
  for (const [theme, width] of [
    ['light', 760],
    ['dark', 360],
  ]) {
    test(`draws every block, math and highlighting, and passes axe, in the ${theme} theme at ${width} px`, async (t) => {
      const blocks = EXAMPLES.map((example) => example.block).filter(
        ({ component }) => !/^(tool|reasoning|interrupt|a2ui)$/.test(component),
      );
      const hostContext = { theme, styles: { variables: VARIABLES } };
      const input = { markdown: String.raw`$$\frac{a}{b}$$`, blocks };
      const { app } = await showInHost(t, input, { hostContext, viewport: { width, height: 900 } });
      for (const selector of ['mfrac', 'pre .comment', '.plot', 'outkit-form form']) {
        await app.locator(selector).first().waitFor({ state: 'attached' });
      }
      assert.equal(await app.locator('.skeleton').count(), 0);
      assert.deepEqual(await app.evaluate(() => [...document.fonts].map(({ status }) => status)), ['loaded']);
      assert.equal(await app.evaluate(() => document.documentElement.scrollWidth), width);
      await app.evaluate(axe.source);
      const { violations } = await app.evaluate(() => window.axe.run('main', { iframes: false }));
      assert.deepEqual(
        violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`),
        [],
      );
    });
  }

  test('grows from partial input, and holds back a number that may be cut short', async (t) => {
    const { app, bridge } = await hostApp(t, PAGE.text);
    const partial = (...rows) => ({ arguments: { blocks: [block('table', { columns: ['City', 'Rent'], rows })] } });
    await bridge('sendToolInputPartial', { arguments: { blocks: [{ component: 'ta' }] } });
    await bridge('sendToolInputPartial', partial(['Porto', 900], ['Bern', 18]));
    await app.getByText('Bern').waitFor();
    assert.deepEqual(await textsOf(app.locator('tbody tr > *')), ['Porto', '900', 'Bern', '']);
    await bridge('sendToolInput', partial(['Porto', 900], ['Bern', 1800]));
    await app.getByText('1800').waitFor();
  });

  test('grows from partial markdown, without showing a mark that has not closed', async (t) => {
    const { app, bridge } = await hostApp(t, PAGE.text);
    await bridge('sendToolInputPartial', { arguments: { markdown: 'It is **very go' } });
    assert.equal(await app.locator('strong').innerText(), 'very go');
  });

  test('keeps what the reader typed while the input was arriving', async (t) => {
    const { app, bridge } = await hostApp(t, PAGE.text);
    const input = { blocks: [FORM, block('text', { content: 'Thank you.' })] };
    await bridge('sendToolInputPartial', { arguments: { blocks: [FORM, { component: 'text' }] } });
    await app.getByLabel('City').fill('Bern');
    await bridge('sendToolInput', { arguments: input });
    await bridge('sendToolResult', await show(client, input));
    await app.getByText('Thank you.').waitFor();
    assert.equal(await app.getByLabel('City').inputValue(), 'Bern');
  });

  test('keeps what had arrived when the call is cancelled, and says so', async (t) => {
    const { app, bridge } = await hostApp(t, PAGE.text);
    await bridge('sendToolInputPartial', { arguments: { blocks: [TABLE, { component: 'chart' }] } });
    await bridge('sendToolCancelled', {});
    await app.getByText('Cancelled').waitFor();
    assert.equal(await app.locator('tbody tr').count(), 2);
    assert.equal(await app.locator('.skeleton, .cursor').count(), 0);
    assert.deepEqual(await bridge('teardownResource', {}), {});
  });

  test('shows a tool error in place of the blocks', async (t) => {
    const { app } = await showInHost(t, { blocks: [TABLE, block('<b>[x^2]</b>', {})] });
    await app.getByRole('alert').getByText('Output').click();
    await app.getByText('blocks[1].component cannot be "<b>[x^2]</b>"').waitFor();
    assert.equal(await app.locator('table').count(), 0);
  });

  test('takes the theme, the variables and the language of the host, and follows their changes', async (t) => {
    const hostContext = { theme: 'light', styles: { variables: VARIABLES } };
    const { app, bridge } = await showInHost(t, { blocks: [TABLE] }, { hostContext });
    assert.equal(await colourOf(app.getByText('Porto')), 'rgb(24, 22, 20)');
    assert.equal(await colourOf(app.locator('.frame'), 'borderRadius'), '10px');
    await bridge('sendHostContextChange', { theme: 'dark', locale: 'de-DE' });
    await app.getByText('2 Zeilen').waitFor();
    assert.equal(await colourOf(app.getByText('Porto')), 'rgb(249, 247, 242)');
  });

  test('reports the height of its content as that grows and shrinks', async (t) => {
    const content = 'A line.\n\n'.repeat(8);
    const { page, app } = await showInHost(t, {
      blocks: [block('accordion', { items: [{ label: 'More', content }] })],
    });
    const heightWhen = (isOpen) =>
      page.waitForFunction((open) => {
        const { offsetHeight } = document.querySelector('iframe');
        return open ? offsetHeight > 300 : offsetHeight > 0 && offsetHeight < 100;
      }, isOpen);
    for (const isOpen of [true, false]) {
      await app.getByText('More').click();
      await heightWhen(isOpen);
    }
    await app.waitForFunction(() => Math.ceil(document.body.getBoundingClientRect().height) === innerHeight);
  });

  for (const sandbox of ['allow-scripts', 'allow-scripts allow-forms']) {
    test(`sends a valid form once, by its button and by Enter, with ${sandbox}`, async (t) => {
      const { app, received } = await showInHost(t, { blocks: [FORM] }, { sandbox });
      const button = app.getByRole('button', { name: 'Submit' });
      await button.click();
      await app.getByLabel('City').fill('Bern');
      await button.dblclick();
      await app.getByLabel('City').fill('Porto');
      await app.getByLabel('City').press('Enter');
      assert.deepEqual(
        (await received('ui/message', 2)).map(({ content }) => content[0].text),
        ['City: Bern', 'City: Porto'],
      );
    });
  }

  test('lets a form that the host refused be sent again', async (t) => {
    const { app, received, refuse } = await showInHost(t, { blocks: [FORM] });
    await refuse(true);
    await app.getByLabel('City').fill('Bern');
    await app.getByRole('button', { name: 'Submit' }).click();
    await app.getByText('City: Bern').waitFor();
    await refuse(false);
    await app.getByRole('button', { name: 'Submit' }).click();
    await received('ui/message', 2);
    await app.getByText('City: Bern').waitFor({ state: 'hidden' });
  });

  test('sends an action as a message of the user', async (t) => {
    const { app, received } = await showInHost(t, { blocks: [block('actions', { items: [{ label: 'By region' }] })] });
    await app.getByRole('button', { name: 'By region' }).click();
    assert.deepEqual(await received('ui/message'), [{ role: 'user', content: [{ type: 'text', text: 'By region' }] }]);
  });

  test('has the host open a link, a card and a remote image', async (t) => {
    const blocks = [
      block('text', { content: '[Guide](https://example.com/guide) and [nowhere](/path)' }),
      block('card', { items: [{ title: 'Hotel', url: 'https://example.org/hotel' }] }),
      block('image', { url: 'https://example.net/a.png', alt: 'Harbour' }),
    ];
    const { app, received } = await showInHost(t, { blocks });
    for (const name of ['nowhere', 'Guide', 'example.org']) await app.getByRole('link', { name }).click();
    await app.getByRole('button', { name: 'Harbour' }).click();
    assert.deepEqual(
      (await received('ui/open-link', 3)).map(({ url }) => url),
      ['https://example.com/guide', 'https://example.org/hotel', 'https://example.net/a.png'],
    );
  });

  test('has the host save a table and a file', async (t) => {
    const file = block('file', { url: 'data:text/plain,caf%C3%A9', name: 'my notes.txt' });
    const { app, received } = await showInHost(t, { blocks: [TABLE, file] });
    await app.getByRole('button', { name: 'Download CSV' }).click();
    await app.getByRole('link').click();
    const [csv, notes] = (await received('ui/download-file', 2)).map(({ contents }) => contents[0].resource);
    assert.equal(csv.text, '\ufeffCity,Rent\r\nPorto,900\r\nBern,1800\r\n');
    assert.equal(notes.uri, 'file:///my%20notes.txt');
    assert.equal(Buffer.from(notes.blob, 'base64').toString(), 'café');
  });

  test('copies where the host grants the clipboard', async (t) => {
    const { app } = await showInHost(t, { blocks: [TABLE] }, { allow: 'clipboard-write *' });
    await app.getByRole('button', { name: 'Copy' }).click();
    await app.getByText('Copied').waitFor();
  });

  test('hides the buttons that a host without capabilities cannot serve', async (t) => {
    const { app } = await showInHost(t, { blocks: [TABLE] }, { capabilities: {} });
    await app.getByText('Porto').waitFor();
    const titles = await app.locator('.tool:visible').evaluateAll((buttons) => buttons.map(({ title }) => title));
    assert.deepEqual(titles, ['Show as a chart']);
  });

  test('shows the address of a link that the host cannot open', async (t) => {
    const { app, paramsOf } = await showInHost(
      t,
      { markdown: '[Guide](https://example.com/a_b)' },
      { capabilities: {} },
    );
    await app.getByRole('link').click();
    await app.getByText('https://example.com/a_b').waitFor();
    assert.equal(await app.getByRole('link').count(), 1);
    assert.deepEqual(await paramsOf('ui/open-link'), []);
  });
});

describe('a server of one’s own, on the official SDK', () => {
  test('draws the result of the tool in the manual', async (t) => {
    const [, example] = /^```js\n([^]*?)^```/m.exec(readFileSync('docs/mcp-server.md', 'utf8'));
    const code = example.replace("'outkit-elements/mcp'", "'../../dist/src/mcp/index.js'");
    const args = ['--input-type=module', '--eval', code];
    const own = await connect(t, new StdioClientTransport({ command: process.execPath, args, cwd: 'test/standards' }));
    const { app, bridge } = await hostApp(t, (await pageOf(own)).text);
    await bridge('sendToolInput', { arguments: { year: 2025 } });
    await app.locator('.skeleton').waitFor();
    await bridge('sendToolResult', await own.callTool({ name: 'sales', arguments: { year: 2025 } }));
    await app.locator('.plot').waitFor();
    await app.getByText('Sales in 2025').first().waitFor();
  });

  test('serves the same tool show as the command, with the same errors', async (t) => {
    const server = new McpServer({ name: 'own', version: '1' });
    registerPage(server);
    registerShowTool(server);
    const [clientEnd, serverEnd] = InMemoryTransport.createLinkedPair();
    await server.connect(serverEnd);
    const own = await connect(t, clientEnd);
    assert.deepEqual((await own.listTools()).tools[0].inputSchema, (await client.listTools()).tools[0].inputSchema);
    const input = { blocks: [block('chart', {})] };
    assert.deepEqual(await show(own, input), await show(client, input));
  });

  test('compiles against the types of the SDK', () => {
    const flags = ['--ignoreConfig', '--noEmit', '--strict', '--skipLibCheck', '--module', 'nodenext'];
    const args = ['node_modules/typescript/bin/tsc', ...flags, 'test/standards/support/typed-server.ts'];
    const { status, stdout } = spawnSync(process.execPath, args, { encoding: 'utf8' });
    assert.equal(status, 0, stdout);
  });

  test('draws the text of a result that has nothing else', async (t) => {
    const { app, bridge } = await hostApp(t, PAGE.text);
    await bridge('sendToolResult', { content: [{ type: 'text', text: TABLE_MARKDOWN }] });
    await app.locator('table').getByText('Bern').waitFor();
  });
});
