import { defineConfig } from 'vite';
import { handleChatRequest } from './demo/server/chat.ts';
import { handleDemoRequest } from './demo/server/routes.ts';
import { mcpPages } from './demo/site/mcp-pages.ts';
import { buildSite, serveSite } from './demo/site/plugins.ts';

/** Serves the site, or builds it into `demo/dist`. The package itself is built by `scripts/build.js`. */
export default defineConfig({
  root: 'demo',
  base: './',
  appType: 'mpa',
  cacheDir: '../node_modules/.vite',
  server: { host: '127.0.0.1' },
  // Vite looks for dependencies in HTML files, and the site has none on disk.
  optimizeDeps: { entries: ['*.ts'] },
  build: {
    // These know `light-dark()`, which does not survive being rewritten for older ones.
    cssTarget: ['chrome123', 'firefox120', 'safari17.5'],
    // Mermaid's chunks are this large, and load only for a diagram.
    chunkSizeWarningLimit: 2000,
    reportCompressedSize: false,
    license: { fileName: 'licenses/scripts.md' },
  },
  plugins: [
    serveSite(),
    buildSite(),
    mcpPages(),
    {
      name: 'demo-api',
      configureServer({ middlewares }) {
        middlewares.use('/api/chat', handleChatRequest);
        middlewares.use('/api', handleDemoRequest);
      },
    },
  ],
});
