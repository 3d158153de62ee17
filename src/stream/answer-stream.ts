import type { Input, InputSource } from '../core/input.js';
import { OutkitStream } from '../core/stream.js';
import type { OutkitStreamCallbacks, OutkitStreamResult } from '../core/types.js';
import { emptyAnswer, type UIMessage } from '../message/message.js';
import type { DataPart, FinishReason, Usage } from '../protocols/events.js';
import { untilAborted } from '../transport/abort.js';
import { inputOfRequest, type RequestOptions } from '../transport/request.js';
import { inputOfAnyResponse } from '../transport/response.js';
import { inputOfChunks, payloadOf, readerOf, type StreamSource } from '../transport/sources.js';
import { MessageAnswer, type AnswerStreamOptions } from './message-answer.js';
import { endingAfter, loadReader } from './reader-load.js';

export type { AnswerStreamOptions };

/** The first argument of `createStream`. */
export interface AnswerStreamCallbacks extends OutkitStreamCallbacks {
  /** Application data that the server sent beside the answer. */
  onData?: (part: DataPart) => void;
}

/** What `createStream` gives. It reads every protocol, turns markdown into blocks, and can make its own request. */
export class AnswerStream extends OutkitStream {
  declare protected readonly callbacks: AnswerStreamCallbacks;
  declare protected answer?: MessageAnswer;

  /** `getOptions` is called as each answer starts. */
  constructor(
    callbacks: AnswerStreamCallbacks,
    private readonly getOptions: () => AnswerStreamOptions,
  ) {
    super(callbacks);
  }

  /** The answer so far as the AI SDK's `UIMessage`, once one has begun. */
  get message(): UIMessage | undefined {
    return this.answer?.message;
  }

  /** Why the model stopped, where the protocol says. */
  get finishReason(): FinishReason | undefined {
    return this.answer?.reducer.finishReason;
  }

  /** The token counts, where the protocol gives them. */
  get usage(): Usage | undefined {
    return this.answer?.reducer.usage;
  }

  /** The name of the protocol, once it is known. */
  get protocol(): string | undefined {
    return this.answer?.decoder.router.protocol?.name;
  }

  override feedResponse(response: Response): Promise<OutkitStreamResult> {
    return this.read((signal) => inputOfAnyResponse(response, signal));
  }

  /** Fetches an answer and reads it as `feedResponse` does, with retries, resumption and an idle timeout. */
  request(url: string | URL, options: RequestOptions = {}): Promise<OutkitStreamResult> {
    return this.read((signal) => this.inputOfRequest(url, options, signal));
  }

  /** Reads a `ReadableStream` or an async iterable of text, bytes or events, as `feedResponse` reads a response. */
  feedStream(source: StreamSource): Promise<OutkitStreamResult> {
    // Taken at once, so that something that is no stream throws here, and does not pass for a failed connection.
    const reader = readerOf(source);
    return this.read((signal) => inputOfChunks(reader, signal));
  }

  /** Resolves when all that has been fed has been read. Only a protocol whose reader is still loading makes it wait. */
  async flush(): Promise<void> {
    await this.answer?.readerLoad;
  }

  protected override read(source: InputSource): Promise<OutkitStreamResult> {
    return super.read((signal) => endingAfter(() => this.flush(), source(signal), signal));
  }

  protected override feed(input: Input, answer = this.begin()): void {
    try {
      super.feed(input, answer);
    } finally {
      if (answer instanceof MessageAnswer) this.loadReaderOf(answer);
    }
  }

  /** Reads one event's payload, as text or as parsed JSON. */
  override feedEvent(data: string | object): void {
    super.feedEvent(payloadOf(data));
  }

  /** The message that each answer adds to. */
  protected createBasis(): UIMessage {
    return emptyAnswer();
  }

  protected override createAnswer(): MessageAnswer {
    return new MessageAnswer(this.getOptions(), this.createBasis());
  }

  protected override announceChange(): void {
    for (const part of this.answer?.unreportedData.splice(0) ?? []) this.callbacks.onData?.(part);
    super.announceChange();
  }

  private loadReaderOf(answer: MessageAnswer): void {
    const { awaited } = answer.decoder.router;
    if (!awaited || answer.readerLoad) return;
    const load = loadReader(awaited);
    // This runs before all that waits for the load. A callback's own error has no caller here, so it goes unhandled.
    void load.then((outcome) => this.feed(outcome, answer));
    const ignore = (): void => {};
    answer.readerLoad = untilAborted(load, answer.signal).then(ignore, ignore);
  }

  private async *inputOfRequest(
    url: string | URL,
    options: RequestOptions,
    signal: AbortSignal,
  ): ReturnType<typeof inputOfRequest> {
    // A callback may have reset the stream as it began, and then there is nothing to ask for.
    if (this.answer) yield* inputOfRequest(url, options, this.answer, signal);
  }
}

/** Makes a stream that reads an answer in any protocol into blocks. It needs no DOM. */
export function createStream(callbacks: AnswerStreamCallbacks = {}, options: AnswerStreamOptions = {}): AnswerStream {
  return new AnswerStream(callbacks, () => options);
}
