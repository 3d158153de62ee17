import { esbuildPlugin } from '@web/dev-server-esbuild';
import { playwrightLauncher } from '@web/test-runner-playwright';
import { launchOptions } from './scripts/find-chrome.js';
import { cacheModules, createBrowserContext } from './scripts/module-cache.js';

export default {
  // A test of what a component does on a server is named `*.node.test.ts`, and Node runs it.
  files: ['test/components/**/*.test.ts', '!**/*.node.test.ts'],
  hostname: '127.0.0.1',
  nodeResolve: { exportConditions: ['browser', 'production'] },
  // The files share one browser context, and so its storage.
  concurrency: 1,
  testsFinishTimeout: 600_000,
  testFramework: { config: { timeout: 60_000 } },
  browsers: [playwrightLauncher({ product: 'chromium', launchOptions: launchOptions(), createBrowserContext })],
  middleware: [cacheModules],
  plugins: [
    esbuildPlugin({ ts: true, target: 'es2022', tsconfig: 'tsconfig.json' }),
    // Here Mermaid counts as not installed. The end-to-end tests draw with it.
    {
      name: 'no-mermaid',
      resolveImport: ({ source }) => (source === 'mermaid' ? 'data:text/javascript,throw 0' : undefined),
    },
  ],
};
