// The example of a plain page, started as its README says.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { LOOPBACK_URL, start } from '../src/server/support/process.ts';
import { textsOf, visit } from '../support/site.js';

test('the example’s popup streams a table that sorts, and has it again after a reload', async (t) => {
  const options = { cwd: 'demo/examples/html', env: { PORT: '0' } };
  const { match: origin } = await start(t, process.execPath, ['server.js'], LOOPBACK_URL, options);
  const page = await visit(t, origin);
  const tents = page.locator('tbody tr > :first-child');
  await page.getByText('Ask Scout').click();
  await page.getByRole('button', { name: 'Which tent should I take?' }).click();
  await page.getByText('You asked: Which tent should I take?').first().waitFor();
  await page.waitForFunction(() => document.querySelector('outkit-chat').status === 'ready');
  await page.getByRole('button', { name: 'Price' }).click();
  assert.deepEqual(await textsOf(tents), ['Solo', 'Ridge', 'Family']);

  await page.reload();
  await tents.getByText('Family').waitFor({ state: 'attached' });
});
