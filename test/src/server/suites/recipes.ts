import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { catalogPrompt } from '../../../../src/blocks/index.ts';
import { filesOf } from '../../../support/manual.ts';
import { ask, componentsOf, read, serve } from '../support/http.ts';
import { loadRecipe, RECIPES } from '../support/recipe-cases.ts';
import { major } from '../support/sdk.ts';

/** What each recipe promises beyond its blocks. */
const PROMISES = {
  'gateway.js'({ requests: [{ headers, body }] }) {
    assert.deepEqual([headers.authorization, body.messages[0].content], ['Bearer sk-recipe', catalogPrompt()]);
  },
  async 'custom-provider.js'({ again }) {
    assert.equal((await again()).text, 'From the gateway');
  },
  async 'middleware.js'({ answer, again, requests, logged }) {
    assert.match(answer.text, /^Write to \(address removed\) today\./);
    assert.equal(requests[0].body.messages[0].content, `Facts:\nRefunds take five working days.\n\n${catalogPrompt()}`);
    assert.deepEqual([(await again()).blocks, requests.length], [answer.blocks, 1]);
    assert.deepEqual(logged(), ['small: 5 tokens', 'small: 5 tokens']);
  },
  'parsed-tools.js'({ answer, requests }) {
    assert.deepEqual([answer.blocks[0].props.output, requests[0].body.tools], [{ count: 4 }, undefined]);
  },
  'agent.js'({ answer, requests }) {
    assert.deepEqual([answer.blocks[0].props.output, requests.length], [{ id: '7', status: 'lost' }, 2]);
  },
  'structured.js'({ requests: [{ body }] }) {
    assert.ok(body.response_format.json_schema.schema.$defs.stats_props);
  },
};

describe(`docs/recipes.md, ai ${major}`, () => {
  for (const name of Object.keys(filesOf('docs/recipes.md'))) {
    it(name, async (t) => {
      const info = t.mock.method(console, 'info', () => {});
      t.mock.method(console, 'error', () => {});
      const { POST, upstream } = await loadRecipe(t, name);
      const url = await serve(t, POST);
      const again = () => read(ask(url, 'Where is my refund?'));
      const answer = await again();
      assert.deepEqual([answer.error, componentsOf(answer)], [undefined, RECIPES[name].components]);
      const logged = () => info.mock.calls.map((call) => call.arguments[0]).filter((line) => line.startsWith('small'));
      await PROMISES[name]({ answer, again, requests: upstream.requests, logged });
    });
  }
});
