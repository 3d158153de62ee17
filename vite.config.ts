import { defineConfig } from 'vite';
import { handleChatRequest } from './demo/server/chat.ts';
import { handleDemoRequest } from './demo/server/routes.ts';

/** Serves the demo. The package itself is built by `scripts/build.js`. */
export default defineConfig({
  root: 'demo',
  cacheDir: '../node_modules/.vite',
  server: { host: '127.0.0.1' },
  plugins: [
    { name: 'demo-api', configureServer({ middlewares }) {
 middlewares.use('/api/chat', handleChatRequest);
 middlewares.use('/api', handleDemoRequest);
 }, },
  ],
});
