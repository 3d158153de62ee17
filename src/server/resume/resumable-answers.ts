// What a chat needs around the relay of a running answer: which answer is the chat's, Stop from any instance, and an
// answer that finished while nobody was reading.
import type { Report } from '../http/handler.js';
import { checkClients, reporting, type RedisClients } from './clients.js';
import { broadcast, follow, type Frames, type RelayKeys } from './relay.js';

/** Starts the answer, which Stop aborts through `controller`, and gives its first reader's frames. */
type StartAnswer = (generate: () => Frames, controller: AbortController) => Promise<Frames>;

/** How long an answer that nobody has read is kept. */
const UNREAD_SECONDS = 10 * 60;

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

      const keepAsUnread = (transcript: string): Promise<unknown> =>
        Promise.all([
          subscriber.unsubscribe(stopChannel),
          publisher.set(this.key('unread', answerId), transcript, { EX: UNREAD_SECONDS }),
        ]);
      const { frames, finished } = await broadcast(
        { publisher, subscriber },
        { keys: this.relayKeys(answerId), maxSeconds: this.maxAnswerSeconds, generate, onEnd: keepAsUnread },
      );
      const work = finished.catch(report);
      this.waitUntil?.(work);
      return this.forgetOnceRead(frames, answerId, report);
    };
  }

  /** The chat's answer from its start, if it is running or nobody has read it to its end. */
  async replay(chatId: string, report: Report): Promise<Frames | undefined> {
    const { publisher } = this.clients;
    const answerId = await publisher.get(this.key('chat', chatId));
    if (!answerId || typeof answerId !== 'string') return;

    const running = await follow(reporting(this.clients, report), this.relayKeys(answerId)).catch(report);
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
    const flush = async (): Promise<void> => {
      await this.clients.publisher.set(this.key('unread', answerId), '', { EX: 1 }).catch(report);
    };
    return frames.pipeThrough(new TransformStream({ flush }));
  }

  private relayKeys(answerId: string): RelayKeys {
    return { running: this.key('running', answerId), join: this.key('join', answerId) };
  }

  /**
   * By a chat's id, `chat` holds the id of its answer, and `stopped` marks its last Stop.
   * By an answer's id, `unread` holds its frames once it has finished, and `stop` is the channel that stops it.
   */
  private key(kind: 'chat' | 'stop' | 'stopped' | 'unread' | keyof RelayKeys, id: string): string {
    return `${this.prefix}:${kind}:${id}`;
  }
}
