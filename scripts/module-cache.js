// Each browser test loads hundreds of modules, which takes longer than most of the tests do. These two settings of the
// test runner let all its files share one HTTP cache.

const staysOpen = process.argv.some((flag) => flag === '--watch' || flag === '--manual');

/** Middleware that lets the browser keep each module, unless the source may be edited while the runner is open. */
export async function cacheModules(context, next) {
  await next();
  if (!staysOpen && context.status === 200 && /\.m?[jt]s$/.test(context.path))
    context.set('cache-control', 'max-age=3600');
}

let shared;

/** A context for one test file. It is a new page with empty storage in the shared context, which outlives it. */
export async function createBrowserContext({ browser, config }) {
  if (shared?.browser() !== browser) shared = await browser.newContext();
  const page = await shared.newPage();
  const devTools = await shared.newCDPSession(page);
  await devTools.send('Storage.clearDataForOrigin', {
    origin: `${config.protocol}//${config.hostname}:${config.port}`,
    storageTypes: 'cookies,indexeddb,local_storage',
  });
  return { newPage: async () => page, close: () => page.close() };
}
