import assert from 'node:assert/strict';
import { it } from 'node:test';
import { exampleUrl } from '../support/doc-examples.ts';
import { ask, gate, read, readUntil, until } from '../support/http.ts';
import { LOOPBACK_URL, start } from '../support/process.ts';
import { startRedis, withoutRedis } from '../support/redis.ts';
import { FOREVER, standIn } from '../support/stand-in.ts';

it('shares answers between two processes through Redis', { skip: withoutRedis }, async (t) => {
  const redisUrl = await startRedis(t);
  const { opened, open } = gate();
  const upstream = await standIn(t, ['Grüße ', opened, '🍵'], ['Endless', FOREVER]);
  const env = {
    ...process.env,
    REDIS_URL: redisUrl,
    OUTKIT_BASE_URL: upstream.baseUrl,
    OUTKIT_MODEL: 'm',
  };
  const args = [
    '--import',
    'tsx',
    'test/src/server/support/redis-instance.ts',
    exampleUrl(t, 'server.md', 'resume.js'),
  ];
  const [first, second] = await Promise.all([1, 2].map(() => start(t, process.execPath, args, LOOPBACK_URL, { env })));
  const onSecond = `${second.match}/api/chat/chat-1/stream`;

  await t.test('an answer begun on one resumes on the other', async () => {
    await (await readUntil(ask(first.match), 'Grüße')).cancel();
    const resumed = await fetch(onSecond);
    open();
    const answer = await read(resumed);
    assert.deepEqual([answer.text, answer.error, upstream.requests.length], ['Grüße 🍵', undefined, 1]);
    await until(async () => (await fetch(onSecond)).status === 204);
  });

  await t.test('Stop on the other ends generation', async () => {
    await readUntil(ask(first.match), 'Endless');
    assert.equal((await fetch(onSecond, { method: 'DELETE' })).status, 204);
    await until(() => upstream.open === 0);
  });

  await t.test('an answer whose process has died is not waited for', async () => {
    await (await readUntil(ask(first.match), 'Endless')).cancel();
    first.child.kill('SIGKILL');
    await first.exited;
    assert.equal((await fetch(onSecond)).status, 204);
  });
});
