import { once } from 'node:events';
import { createServer } from 'node:http';

export async function listen(listener) {
  const server = createServer(listener);
  // A busy process would else close an idle connection just as its client uses it again.
  server.keepAliveTimeout = 0;
  await once(server.listen({ port: 0, host: '127.0.0.1', backlog: 4096 }), 'listening');
  return { url: `http://127.0.0.1:${server.address().port}`, close: () => server.close().closeAllConnections() };
}
