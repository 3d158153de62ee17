// Runs a scenario of page.js in a fresh tab, and measures it from outside.
import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { chromium } from 'playwright';
import { build } from 'vite';
import { launchOptions } from '../../scripts/find-chrome.js';

const PAGE = '<!doctype html><title>Benchmark</title><style>body { max-width: 48rem; font: 16px/1.6 system-ui }</style>';

const [{ output }] = await build({
  configFile: false,
  logLevel: 'error',
  define: { 'process.env.NODE_ENV': '"production"' },
  build: { write: false, lib: { entry: 'test/bench/peers.js', formats: ['es'] }, rolldownOptions: { output: { codeSplitting: false } } },
});

const server = createServer(async ({ url }, response) => {
  const body = { '/': PAGE, '/peers.js': output[0].code }[url] ?? (await readFile(`.${url}`).catch(() => ''));
  response.writeHead(200, { 'content-type': url === '/' ? 'text/html' : 'text/javascript' }).end(body);
}).listen(0, '127.0.0.1');
await once(server, 'listening');
const browser = await chromium.launch(launchOptions());

export const browserVersion = browser.version();

export async function close() {
  await browser.close();
  server.close();
}

export async function measure(meter, scenario, ...input) {
  const page = await browser.newPage({ viewport: { width: 1024, height: 768 } });
  await page.goto(`http://127.0.0.1:${server.address().port}/`);
  const run = await page.evaluateHandle(async ([name, values]) => (await import('/test/bench/page.js'))[name](...values), [scenario, input]);
  const result = await meter(await page.context().newCDPSession(page), () => run.evaluate((start) => start()));
  await page.close();
  return result;
}

async function metric(session, wanted) {
  return (await session.send('Performance.getMetrics')).metrics.find(({ name }) => name === wanted).value;
}

/** The main thread's CPU time in milliseconds, with style, layout and paint. */
export async function cpuTime(session, run) {
  await session.send('Performance.enable', { timeDomain: 'threadTicks' });
  const before = await metric(session, 'TaskDuration');
  await run();
  return ((await metric(session, 'TaskDuration')) - before) * 1000;
}

/** The main thread's longest task, in milliseconds of CPU time. */
export async function longestTask(session, run) {
  const events = [];
  session.on('Tracing.dataCollected', ({ value }) => events.push(...value));
  await session.send('Tracing.start', { traceConfig: { includedCategories: ['toplevel'] } });
  await run();
  await Promise.all([new Promise((resolve) => session.once('Tracing.tracingComplete', resolve)), session.send('Tracing.end')]);
  const mains = events.filter(({ args }) => args?.name === 'CrRendererMain').map(({ pid, tid }) => `${pid} ${tid}`);
  const tasks = events.filter(({ pid, tid, tdur }) => tdur && mains.includes(`${pid} ${tid}`));
  if (!tasks.length) throw new Error('The trace holds no task.');
  return tasks.reduce((longest, { tdur }) => Math.max(longest, tdur), 0) / 1000;
}

/** How many megabytes larger the heap is afterwards, DOM included. */
export async function heapGrowth(session, run) {
  const used = async () => {
    for (let pass = 0; pass < 3; pass++) await session.send('HeapProfiler.collectGarbage');
    const { usedSize, embedderHeapUsedSize = 0 } = await session.send('Runtime.getHeapUsage');
    return (usedSize + embedderHeapUsedSize) / 2 ** 20;
  };
  const before = await used();
  await run();
  return (await used()) - before;
}
