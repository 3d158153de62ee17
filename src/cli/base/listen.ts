import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { toNodeHandler, type Handler } from '../../server/index.js';
import { cannot, UsageError } from './command.js';

export function portOfFlag(value: string): number {
  if (!/^\d+$/.test(value) || Number(value) > 65535) throw new UsageError(`--port must be 0 to 65535, not "${value}".`);
  return Number(value);
}

/** Serves `handler` on 127.0.0.1, and resolves when the process has been told to stop. */
export async function serveUntilStopped(
  handler: Handler,
  port: number,
  onListening: (origin: string) => void,
): Promise<void> {
  const server = createServer(toNodeHandler(handler));
  await once(server.listen(port, '127.0.0.1'), 'listening').catch(cannot(`listen on port ${port}`));
  const stopped = new Promise((resolve) => process.once('SIGINT', resolve).once('SIGTERM', resolve));
  // The address is text only for a server on a pipe.
  onListening(`http://127.0.0.1:${(server.address() as AddressInfo).port}`);
  await stopped;
  server.close().closeAllConnections();
}
