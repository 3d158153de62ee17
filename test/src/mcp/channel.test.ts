import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import type { AppMessages, HostMessages } from '../../../src/mcp/app-messages.js';
import { Channel, type HandlersFor } from '../../../src/mcp/channel.js';
import { RpcError, type RpcMessage } from '../../../src/mcp/json-rpc.js';

function connect(handlers: HandlersFor<AppMessages>) {
  const sentByHost: RpcMessage[] = [];
  const app = new Channel<AppMessages, HostMessages>((message) => void host.receive(message), {});
  const host = new Channel<HostMessages, AppMessages>((message) => {
    sentByHost.push(message);
    void app.receive(message);
  }, handlers);
  return { app, host, sentByHost };
}

describe('Channel', () => {
  it('resolves a request with the result of its handler', async () => {
    const { app } = connect({ 'ui/open-link': ({ url }) => ({ opened: url }) });
    assert.deepEqual(await app.request('ui/open-link', { url: 'a' }), { opened: 'a' });
  });

  it('answers a request whose id is 0', async () => {
    const { host, sentByHost } = connect({ ping: () => undefined });
    await host.receive({ jsonrpc: '2.0', id: 0, method: 'ping' });
    assert.deepEqual(sentByHost, [{ jsonrpc: '2.0', id: 0, result: {} }]);
  });

  it('rejects a request with the code that its handler threw', async () => {
    const { app } = connect({ ping: () => Promise.reject(new RpcError(-32602, 'No.')) });
    await assert.rejects(app.request('ping', {}), { code: -32602, message: 'No.' });
  });

  it('does not take a member of every object for a handler', async () => {
    const { host, sentByHost } = connect({});
    await host.receive({ jsonrpc: '2.0', id: 1, method: 'toString' });
    assert.deepEqual(sentByHost, [
      { jsonrpc: '2.0', id: 1, error: { code: -32601, message: 'Method not found: toString' } },
    ]);
  });

  it('answers neither a notification nor what is not JSON-RPC', async () => {
    const { host, sentByHost } = connect({ ping: () => undefined });
    const ignored = [{ jsonrpc: '2.0', method: 'ping' }, { id: 1, method: 'ping' }, 'ping', null];
    for (const data of ignored) await host.receive(data);
    assert.deepEqual(sentByHost, []);
  });

  it('rejects a waiting request when it is closed', async () => {
    const { app } = connect({ ping: () => new Promise(() => undefined) });
    const request = app.request('ping', {});
    app.close();
    await assert.rejects(request, /closed/);
  });
});
