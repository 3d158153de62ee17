import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { CallFeed } from '../../../../src/mcp/host/call-feed.js';

/** Gives a feed each of `calls`. `sent` has the end of each method's name, and its arguments if it has any. */
function fed(...calls) {
  const sent = [];
  const notify = (method, params) =>
    sent.push([method.replace('ui/notifications/tool-', ''), params.arguments].filter(Boolean));
  const feed = new CallFeed({ notify }, () => feed.update(calls.at(-1)));
  for (const call of calls) feed.update(call);
  return sent;
}

describe('CallFeed', () => {
  it('sends nothing before there is input', () => assert.deepEqual(fed({}), []));

  it('sends empty input before a result that has none', () => {
    assert.deepEqual(fed({ result: 'Done' }), [['input', {}], ['result']]);
  });

  it('does not repeat what a framework assigns again as a new object', () => {
    const call = () => ({ input: { a: 1 }, result: { content: [] } });
    assert.deepEqual(fed(call(), call()), [['input', { a: 1 }], ['result']]);
  });

  it('sends no partial input after the whole', () => {
    assert.deepEqual(fed({ input: { a: 1 } }, { input: { a: 1 }, streaming: true }), [['input', { a: 1 }]]);
  });

  it('sends a cancellation once', () =>
    assert.deepEqual(fed({ cancelled: true }, { cancelled: true }), [['cancelled']]));

  it('reads input that came as JSON text', () => assert.deepEqual(fed({ input: '{"a":1}' }), [['input', { a: 1 }]]));

  it('passes over long partial inputs that come too fast, and then sends the latest', (context) => {
    context.mock.timers.enable({ apis: ['setTimeout'] });
    const sent = fed(
      ...[50_000, 50_001, 50_002].map((length) => ({ input: { text: 'x'.repeat(length) }, streaming: true })),
    );
    context.mock.timers.tick(100);
    assert.deepEqual(
      sent.map(([, { text }]) => text.length),
      [50_000, 50_002],
    );
  });
});
