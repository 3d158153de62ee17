import { once } from 'node:events';
import { createServer } from 'node:http';

/** Serves `handler` on a free loopback port until the test, or with `after` the file, ends. */
export async function serve(context, handler) {
  const server = createServer(handler).listen(0, '127.0.0.1');
  await once(server, 'listening');
  context.after(() => {
    server.closeAllConnections();
    server.close();
  });
  return `http://127.0.0.1:${server.address().port}`;
}
