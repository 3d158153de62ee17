// `resumable-stream` relays a running stream. This adds what a chat needs around it: which answer is
// the chat's, Stop from any instance, and an answer that finished while nobody was reading.
import type { Publisher, ResumableStreamContext, Subscriber } from 'resumable-stream/generic';
import { abortAfter, unlessAborted } from '../http/abort.js';
import type { Report } from '../http/handler.js';
import { checkClients, reporting, type RedisClients } from './clients.js';

type Frames = ReadableStream<string>;

/** Starts the answer, which Stop aborts through `controller`, and gives its first reader's frames. */
type Begin = (generate: () => Frames, controller: AbortController) => Promise<Frames>;

const UNREAD_LIFE = { EX: 10 * 60 };
/** The package's own wait for a dead instance can fail to end. */
const RELAY_TIMEOUT_MS = 3000;

function tapped(frames: Frames, onEnd: () => Promise<unknown>, onFrame?: (frame: string) => void): Frames {
  const transform = (frame: string, output: TransformStreamDefaultController<string>): void => {
    onFrame?.(frame);
    output.enqueue(frame);
  };
  return frames.pipeThrough(new TransformStream({ transform, flush: async () => void (await onEnd()) }));
}

export class ResumableAnswers {
  private readonly prefix: string;
  /** No answer runs longer than this, in seconds. */
  private readonly longestRun: number;

  constructor(
    private readonly clients: RedisClients,
    timeout: number,
    private readonly waitUntil?: (work: Promise<unknown>) => void,
  ) {
    checkClients(clients);
    this.prefix = clients.keyPrefix ?? 'outkit';
    this.longestRun = Math.ceil(timeout / 1000) + 1;
  }

  /** Call as soon as a request is in, so that a Stop which overtakes its preparation still counts. */
  async expect(chatId: string, report: Report): Promise<Begin> {
    const { publisher, subscriber } = reporting(this.clients, report);
    const lastStop = (): Promise<unknown> => publisher.get(this.key('stopped', chatId));
    const stopBefore = await lastStop();

    return async (generate, controller) => {
      const answerId = crypto.randomUUID();
      const stopChannel = this.key('stop', answerId);
      await subscriber.subscribe(stopChannel, () => controller.abort());
      await this.replaceAnswer(chatId, answerId, publisher);
      const stopNow = await lastStop();
      // A read that failed gives `undefined`, which is no news of a Stop.
      if (stopNow && stopBefore !== undefined && stopNow !== stopBefore) controller.abort();

      let transcript = '';
      const keep = (): Promise<unknown> =>
        Promise.all([
          subscriber.unsubscribe(stopChannel),
          publisher.set(this.key('unread', answerId), transcript, UNREAD_LIFE),
        ]);
      const relay = await this.relay(report);
      const record = (): Frames => tapped(generate(), keep, (frame) => (transcript += frame));
      return this.forgetOnceRead((await relay.createNewResumableStream(answerId, record))!, answerId, report);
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
    await publisher.set(this.key('stopped', chatId), crypto.randomUUID(), UNREAD_LIFE);
    await this.replaceAnswer(chatId, '', publisher);
  }

  /** A chat has one answer at a time, so the one before is stopped, wherever it runs. */
  private async replaceAnswer(chatId: string, answerId: string, publisher: RedisClients['publisher']): Promise<void> {
    const key = this.key('chat', chatId);
    const [before] = await Promise.all([
      publisher.get(key),
      publisher.set(key, answerId, { EX: this.longestRun + UNREAD_LIFE.EX }),
    ]);
    if (before) await publisher.publish(this.key('stop', String(before)), 'stop');
  }

  private forgetOnceRead(frames: Frames, answerId: string, report: Report): Frames {
    return tapped(frames, () => this.clients.publisher.set(this.key('unread', answerId), '', { EX: 1 }).catch(report));
  }

  /** The package leaves a failed Redis command unhandled, which would end the process. */
  private async relay(report: Report): Promise<ResumableStreamContext> {
    const { createResumableStreamContext } = await import('resumable-stream/generic');
    const { publisher, subscriber } = reporting(this.clients, report);
    return createResumableStreamContext({
      keyPrefix: this.prefix,
      waitUntil: this.waitUntil ?? null,
      // Its readers wait for as long as its mark of a running answer lasts: a day, were the instance to die.
      publisher: { ...publisher, set: (key, value) => publisher.set(key, value, { EX: this.longestRun }) } as Publisher,
      subscriber: subscriber as Subscriber,
    });
  }

  private key(kind: 'chat' | 'stop' | 'stopped' | 'unread', id: string): string {
    return `${this.prefix}:${kind}:${id}`;
  }
}
