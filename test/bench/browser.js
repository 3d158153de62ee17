// Runs a scenario of page.js in a fresh tab, and measures it from outside.
import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { chromium } from 'playwright';
import { build } from 'vite';
import { launchOptions } from '../../scripts/find-chrome.js';

const PAGE =
  '<!doctype html><title>Benchmark</title><style>body { max-width: 48rem; font: 16px/1.6 system-ui }</style>';

let peersScript;

async function bundlePeers() {
  const [{ output }] = await build({
    configFile: false,
    logLevel: 'error',
    define: { 'process.env.NODE_ENV': '"production"' },
    build: {
      write: false,
      lib: { entry: 'test/bench/peers.js', formats: ['es'] },
      rolldownOptions: { output: { codeSplitting: false } },
    },
  });
  return output[0].code;
}

/** The scenarios are always this checkout's, so that every kit does the same work. Only dist/ comes from `kit`. */
function contentAt(url, kit) {
  if (url === '/') return PAGE;
  if (url === '/peers.js') {
    peersScript ??= bundlePeers();
    return peersScript;
  }
  return readFile(join(url.startsWith('/dist/') ? kit : '.', url)).catch(() => undefined);
}

async function serve(kit) {
  const server = createServer(async ({ url }, response) => {
    const body = await contentAt(url, kit);
    response.writeHead(body ? 200 : 404, { 'content-type': url === '/' ? 'text/html' : 'text/javascript' }).end(body);
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  return server;
}

const browser = await chromium.launch(launchOptions());

export const browserVersion = browser.version();
export const close = () => browser.close();

/** Sets `scenario` of `file` up with `input` and the kit that is built in the folder `kit`, and gives what `meter` reads. */
export async function measure({ kit, meter, file = 'page.js', scenario, input }) {
  const server = await serve(kit);
  const page = await browser.newPage({ viewport: { width: 1024, height: 768 } });
  try {
    await page.goto(`http://127.0.0.1:${server.address().port}/`);
    const work = await page.evaluateHandle(
      async ([path, name, values]) => (await import(path))[name](...values),
      [`/test/bench/${file}`, scenario, input],
    );
    return await meter(await page.context().newCDPSession(page), () => work.evaluate((start) => start()), page);
  } finally {
    await page.close();
    server.close();
  }
}

async function metric(session, wanted) {
  return (await session.send('Performance.getMetrics')).metrics.find(({ name }) => name === wanted).value;
}

/** The main thread's CPU time in milliseconds, with style, layout and paint. */
export async function cpuTime(session, work) {
  await session.send('Performance.enable', { timeDomain: 'threadTicks' });
  const before = await metric(session, 'TaskDuration');
  await work();
  return ((await metric(session, 'TaskDuration')) - before) * 1000;
}

/** The main thread's longest task, in milliseconds of CPU time. */
export async function longestTask(session, work) {
  const events = [];
  session.on('Tracing.dataCollected', ({ value }) => events.push(...value));
  await session.send('Tracing.start', { traceConfig: { includedCategories: ['toplevel'] } });
  await work();
  await Promise.all([
    new Promise((resolve) => session.once('Tracing.tracingComplete', resolve)),
    session.send('Tracing.end'),
  ]);
  // A trace names a thread by its process and thread ids, and gives a task's CPU time in microseconds as `tdur`.
  const mainThreads = events
    .filter(({ args }) => args?.name === 'CrRendererMain')
    .map(({ pid, tid }) => `${pid} ${tid}`);
  const tasks = events.filter(({ pid, tid, tdur }) => tdur && mainThreads.includes(`${pid} ${tid}`));
  if (!tasks.length) throw new Error('The trace holds no task.');
  return tasks.reduce((longest, { tdur }) => Math.max(longest, tdur), 0) / 1000;
}

/** How many megabytes larger the heap is afterwards, DOM included. */
export async function heapGrowth(session, work) {
  const used = async () => {
    // What one collection frees can be all that held more garbage.
    for (let pass = 0; pass < 3; pass++) await session.send('HeapProfiler.collectGarbage');
    const { usedSize, embedderHeapUsedSize = 0 } = await session.send('Runtime.getHeapUsage');
    return (usedSize + embedderHeapUsedSize) / 2 ** 20;
  };
  const before = await used();
  await work();
  return (await used()) - before;
}
