import assert from 'node:assert/strict';
import { it } from 'node:test';
import { redisThreadStorage } from '../../../../src/server/index.ts';
import { alias, FROM_SOURCE } from '../support/aliases.ts';
import { exampleUrl } from '../support/doc-examples.ts';
import { startRedis, withoutRedis } from '../support/redis.ts';
import { testStorage, threadOf } from './storage-suite.ts';

alias(FROM_SOURCE);

it('keeps threads in Redis', { skip: withoutRedis }, async (t) => {
  process.env.REDIS_URL = await startRedis(t);
  const { redis, handler } = await import(exampleUrl(t, 'conversations.md', 'threads.js'));
  try {
    await testStorage(t, redisThreadStorage(redis, { keyPrefix: 'suite' }));

    await t.test('the example of the docs serves a session’s user, and leaves no key after a deletion', async () => {
      await redis.set('session:s1', 'ann');
      const send = (session, method, body) =>
        handler(new Request('http://localhost/?id=a', { method, body, headers: { cookie: `session=${session}` } }));
      assert.equal((await send('s1', 'POST', JSON.stringify(threadOf('a')))).status, 200);
      assert.deepEqual(await (await send('s1', 'GET')).json(), threadOf('a'));
      assert.equal((await send('s2', 'GET')).status, 401);
      await send('s1', 'DELETE');
      assert.deepEqual(await redis.keys('outkit:*'), []);
    });
  } finally {
    redis.destroy();
  }
});
