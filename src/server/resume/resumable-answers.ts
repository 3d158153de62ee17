// `resumable-stream` relays a running stream. This adds what a chat needs around it: which answer is
// the chat's, Stop from any instance, and an answer that finished while nobody was reading.
import type { Publisher, ResumableStreamContext, Subscriber } from 'resumable-stream/generic';
import { abortAfter, unlessAborted } from '../http/abort.js';
import type { Report } from '../http/handler.js';
import { checkClients, reporting, type RedisClients } from './clients.js';

type Frames = ReadableStream<string>;

/** Starts the answer, which Stop aborts through `controller`, and gives its first reader's frames. */
type StartAnswer = (generate: () => Frames, controller: AbortController) => Promise<Frames>;

/** How long an answer that nobody has read is kept. */
const UNREAD_SECONDS = 10 * 60;
/** `resumable-stream` can wait without end for an instance that has died, so this limits the wait. */
const RELAY_TIMEOUT_MS = 3000;

/** The same frames, calling `onFrame` for each. They end only when `onEnd` has settled. */
function observed(frames: Frames, onEnd: () => Promise<unknown>, onFrame?: (frame: string) => void): Frames {
  const observer = new TransformStream<string, string>({
    transform(frame, output) {
      onFrame?.(frame);
      output.enqueue(frame);
    },
    async flush() {
      await onEnd();
    },
  });
  return frames.pipeThrough(observer);
}

export class ResumableAnswers {
  private readonly prefix: string;
  private readonly maxAnswerSeconds: number;

  constructor(
    private readonly clients: RedisClients,
    timeout: number,
    private readonly waitUntil?: (work: Promise<unknown>) => void,
  ) {
    checkClients(clients);
    this.prefix = clients.keyPrefix ?? 'outkit';
    this.maxAnswerSeconds = Math.ceil(timeout / 1000) + 1;
  }

  /** Call this as soon as a request arrives. A Stop that comes before the answer has started then still stops it. */
  async prepare(chatId: string, report: Report): Promise<StartAnswer> {
    const { publisher, subscriber } = reporting(this.clients, report);
    const lastStop = (): Promise<unknown> => publisher.get(this.key('stopped', chatId));
    const stopBefore = await lastStop();

    return async (generate, controller) => {
      const answerId = crypto.randomUUID();
      const stopChannel = this.key('stop', answerId);
      await subscriber.subscribe(stopChannel, () => controller.abort());
      await this.replaceAnswer(chatId, answerId, publisher);
      const stopNow = await lastStop();
      // Each Stop writes a new value. A read that failed gives `undefined`, which must not count as a change.
      if (stopNow && stopBefore !== undefined && stopNow !== stopBefore) controller.abort();

      let transcript = '';
      const keepAsUnread = (): Promise<unknown> =>
        Promise.all([
          subscriber.unsubscribe(stopChannel),
          publisher.set(this.key('unread', answerId), transcript, { EX: UNREAD_SECONDS }),
        ]);
      const relay = await this.relay(report);
      const addToTranscript = (frame: string): void => {
        transcript += frame;
      };
      const frames = await relay.createNewResumableStream(answerId, () =>
        observed(generate(), keepAsUnread, addToTranscript),
      );
      if (!frames) throw new Error('resumable-stream gave no stream for a new answer.');
      return this.forgetOnceRead(frames, answerId, report);
    };
  }

  /** The chat's answer from its start, if it is running or nobody has read it to its end. */
  async replay(chatId: string, report: Report): Promise<Frames | undefined> {
    const { publisher } = this.clients;
    const answerId = await publisher.get(this.key('chat', chatId));
    if (!answerId || typeof answerId !== 'string') return;

    const relay = await this.relay(report);
    const wait = new AbortController();
    const clearTimer = abortAfter(wait, RELAY_TIMEOUT_MS, 'Reaching the instance with the answer');
    const running = await unlessAborted(relay.resumeExistingStream(answerId), wait.signal)
      .catch(report)
      .finally(clearTimer);
    if (running) return this.forgetOnceRead(running, answerId, report);

    const unread = await publisher.get(this.key('unread', answerId));
    if (!unread) return;
    const finished = new ReadableStream<string>({
      start(controller) {
        controller.enqueue(String(unread));
        controller.close();
      },
    });
    return this.forgetOnceRead(finished, answerId, report);
  }

  async stop(chatId: string): Promise<void> {
    const { publisher } = this.clients;
    await publisher.set(this.key('stopped', chatId), crypto.randomUUID(), { EX: UNREAD_SECONDS });
    await this.replaceAnswer(chatId, '', publisher);
  }

  /** A chat has one answer at a time, so the one before is stopped, wherever it runs. */
  private async replaceAnswer(chatId: string, answerId: string, publisher: RedisClients['publisher']): Promise<void> {
    const key = this.key('chat', chatId);
    const [before] = await Promise.all([
      publisher.get(key),
      publisher.set(key, answerId, { EX: this.maxAnswerSeconds + UNREAD_SECONDS }),
    ]);
    if (before) await publisher.publish(this.key('stop', String(before)), 'stop');
  }

  /** `RedisClients` has no command to delete a key, so the kept answer is emptied and left to expire. */
  private forgetOnceRead(frames: Frames, answerId: string, report: Report): Frames {
    return observed(frames, () =>
      this.clients.publisher.set(this.key('unread', answerId), '', { EX: 1 }).catch(report),
    );
  }

  /** `resumable-stream` leaves a failed command unhandled, which would end the process, so its clients never reject. */
  private async relay(report: Report): Promise<ResumableStreamContext> {
    const { createResumableStreamContext } = await import('resumable-stream/generic');
    const { publisher, subscriber } = reporting(this.clients, report);
    // It marks an answer as running for a day. Were the instance to die, readers would wait for that long.
    const set = (key: string, value: string): Promise<unknown> =>
      publisher.set(key, value, { EX: this.maxAnswerSeconds });
    return createResumableStreamContext({
      keyPrefix: this.prefix,
      waitUntil: this.waitUntil ?? null,
      // Its types ask for `connect` and `incr` too. It calls neither for given clients and the two methods used here.
      publisher: { ...publisher, set } as Publisher,
      subscriber: subscriber as Subscriber,
    });
  }

  /**
   * By a chat's id, `chat` holds the id of its answer, and `stopped` marks its last Stop.
   * By an answer's id, `unread` holds its frames once it has finished, and `stop` is the channel that stops it.
   */
  private key(kind: 'chat' | 'stop' | 'stopped' | 'unread', id: string): string {
    return `${this.prefix}:${kind}:${id}`;
  }
}
