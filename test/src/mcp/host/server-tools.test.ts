import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { appUriOf, isVisibleToApps, ServerTools } from '../../../../src/mcp/host/server-tools.js';

function serverWith(listTools) {
  const asked = [];
  const client = { listTools: async (params) => (asked.push(params), listTools(params, asked.length)) };
  return { tools: ServerTools.of(client), asked };
}
const namesOf = (tools) => tools.map(({ name }) => name);

describe('ServerTools', () => {
  it('follows the cursor over every page', async () => {
    const { tools } = serverWith(({ cursor }) =>
      cursor ? { tools: [{ name: 'b' }] } : { tools: [{ name: 'a' }], nextCursor: '2' },
    );
    assert.deepEqual(namesOf(await tools.list()), ['a', 'b']);
  });

  it('stops at a cursor that it has seen', async () => {
    const { tools, asked } = serverWith(() => ({ tools: [], nextCursor: 'again' }));
    await tools.list();
    assert.deepEqual(asked, [{}, { cursor: 'again' }]);
  });

  it('asks once for all who want the list', async () => {
    const { tools, asked } = serverWith(() => ({ tools: [] }));
    await Promise.all([tools.list(), tools.list()]);
    await tools.list();
    assert.equal(asked.length, 1);
  });

  it('asks again once the list is old', async (context) => {
    context.mock.timers.enable({ apis: ['Date'] });
    const { tools } = serverWith((_, count) => ({ tools: [{ name: `list ${count}` }] }));
    await tools.list();
    context.mock.timers.tick(30_000);
    assert.deepEqual(namesOf(await tools.list()), ['list 2']);
  });

  it('asks again after a failure', async () => {
    const { tools } = serverWith((_, count) =>
      count === 1 ? Promise.reject(new Error('Down')) : { tools: [{ name: 'a' }] },
    );
    await assert.rejects(tools.list(), /Down/);
    assert.deepEqual(namesOf(await tools.list()), ['a']);
  });

  it('finds a tool that the server has added since', async () => {
    const { tools } = serverWith((_, count) => ({ tools: count === 1 ? [] : [{ name: 'new' }] }));
    await tools.list();
    assert.deepEqual(await tools.named('new'), { name: 'new' });
  });
});

describe('a tool’s _meta', () => {
  it('names its app under the older key too', () => {
    assert.equal(appUriOf({ name: 'a', _meta: { 'ui/resourceUri': 'ui://a' } }), 'ui://a');
  });

  it('hides the tool from apps if its visibility is no list', () => {
    assert.equal(isVisibleToApps({ name: 'a', _meta: { ui: { visibility: 'model, not app' } } }), false);
  });
});
