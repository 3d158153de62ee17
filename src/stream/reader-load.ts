// The wait for the reader of a lazy protocol.
import { OutkitError } from '../core/errors.js';
import type { Input } from '../core/input.js';
import type { LazyProtocol } from '../protocols/protocol.js';

/** Resolves to the input that tells an answer how the load went. A failure is not remembered, so a retry loads again. */
export async function loadReader(protocol: LazyProtocol): Promise<Input> {
  try {
    protocol.createReader = await protocol.load();
    return { kind: 'loaded' };
  } catch (cause) {
    const message = `The code that reads the ${protocol.name} protocol did not load. Check the network and try again.`;
    return { kind: 'loaded', error: new OutkitError('network', message, undefined, { cause }) };
  }
}

/** Gives what `source` gives, but ends or fails only after `flush`, when that has been read. An abort does not wait. */
export async function* endingAfter(
  flush: () => Promise<void>,
  source: AsyncIterable<Input>,
  signal: AbortSignal,
): AsyncGenerator<Input> {
  try {
    yield* source;
    // The last payload, which only the end delivers, may be the first to name a protocol.
    yield { kind: 'close' };
  } catch (cause) {
    if (!signal.aborted && Object(cause).name !== 'AbortError') await flush();
    throw cause;
  }
  if (!signal.aborted) await flush();
}
