// Carries a running answer from the instance that generates it to readers on any instance.
import { tryParse } from '../../core/values.js';
import { asRecord, asText } from '../../protocols/fields.js';
import { abortAfter, unlessAborted } from '../http/abort.js';
import { readChunks } from '../http/chunks.js';
import type { RedisClients } from './clients.js';

export type Frames = ReadableStream<string>;

/** What is published to a reader. `offset` is the length of all that came before, by which it notices a lost piece. */
interface Piece {
  offset: number;
  text: string;
  isLast?: boolean;
}

/** The names that one answer has in the store. */
export interface RelayKeys {
  /** The key that is set while the answer runs. */
  running: string;
  /** The channel on which a reader names the channel that it listens to. */
  join: string;
}

interface Broadcast {
  keys: RelayKeys;
  /** The longest that the answer can run. Should its instance die, readers give up after this. */
  maxSeconds: number;
  generate(): Frames;
  /** Readers are told of the end only when this has settled. */
  onEnd(transcript: string): Promise<unknown>;
}

const JOIN_TIMEOUT_MS = 2000;
const LIFE_CHECK_MS = 10_000;

/** Frames that are written from outside. What is written after their end, or after their reader has left, is dropped. */
function createOutlet(onLeave?: () => void): { frames: Frames; write(text: string): void; close(): void } {
  let output: ReadableStreamDefaultController<string> | undefined;
  const frames = new ReadableStream<string>({
    start(controller) {
      output = controller;
    },
    cancel() {
      output = undefined;
      onLeave?.();
    },
  });
  return {
    frames,
    write(text) {
      if (text) output?.enqueue(text);
    },
    close() {
      output?.close();
      output = undefined;
    },
  };
}

/** Runs an answer to its end, whoever reads it. It gives the first reader's frames. The clients must never reject. */
export async function broadcast(
  { publisher, subscriber }: RedisClients,
  { keys, maxSeconds, generate, onEnd }: Broadcast,
): Promise<{ frames: Frames; finished: Promise<void> }> {
  const firstReader = createOutlet();
  const channels: string[] = [];
  let transcript = '';
  let hasEnded = false;
  const publish = (to: string[], piece: Piece): Promise<unknown> =>
    Promise.all(to.map((channel) => publisher.publish(channel, JSON.stringify(piece))));

  async function run(): Promise<void> {
    try {
      for await (const text of readChunks(generate())) {
        const offset = transcript.length;
        transcript += text;
        firstReader.write(text);
        await publish(channels, { offset, text });
      }
    } finally {
      await onEnd(transcript);
      hasEnded = true;
      firstReader.close();
      await Promise.all([
        publisher.set(keys.running, '', { EX: 1 }),
        publish(channels, { offset: transcript.length, text: '', isLast: true }),
      ]);
      await subscriber.unsubscribe(keys.join);
    }
  }

  // It listens before it is marked as running, so that no reader asks too early.
  await subscriber.subscribe(keys.join, (channel) => {
    channels.push(channel);
    void publish([channel], { offset: 0, text: transcript, isLast: hasEnded });
  });
  await publisher.set(keys.running, 'running', { EX: maxSeconds });
  return { frames: firstReader.frames, finished: run() };
}

/** A running answer from its start. It rejects if the answer's instance does not reply. The clients must never reject. */
export async function follow({ publisher, subscriber }: RedisClients, keys: RelayKeys): Promise<Frames | undefined> {
  if (!(await publisher.get(keys.running))) return undefined;
  const channel = `${keys.join}:${crypto.randomUUID()}`;
  const reader = createOutlet(leave);
  let received = 0;
  let wasOver = false;
  const lifeCheck = setInterval(() => void checkLife(), LIFE_CHECK_MS);

  function leave(): void {
    clearInterval(lifeCheck);
    reader.close();
    void subscriber.unsubscribe(channel);
  }

  /** The last piece may be on its way, so it takes two checks to give up. A failed read gives `undefined`, and is none. */
  async function checkLife(): Promise<void> {
    const mark = await publisher.get(keys.running);
    const isOver = mark !== undefined && !mark;
    if (isOver && wasOver) leave();
    wasOver = isOver;
  }

  /** After a lost piece the frames end early, so that the page sees a cut-off answer and not one with a hole. */
  function receive(message: string): void {
    const { offset, text, isLast } = asRecord(tryParse(message));
    if (offset !== received) return leave();
    received += asText(text).length;
    reader.write(asText(text));
    if (isLast) leave();
  }

  const joined = new Promise<void>((resolve) => {
    const listening = subscriber.subscribe(channel, (message) => {
      receive(message);
      resolve();
    });
    void listening.then(() => publisher.publish(keys.join, channel));
  });
  const wait = new AbortController();
  const clearTimer = abortAfter(wait, JOIN_TIMEOUT_MS, 'Reaching the instance with the answer');
  wait.signal.addEventListener('abort', leave);
  await unlessAborted(joined, wait.signal).finally(clearTimer);
  return reader.frames;
}
