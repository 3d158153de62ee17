import { Answer } from '../message/answer.js';
import type { Emit } from '../core/pipeline.js';
import { OutkitStream, type Run } from '../core/stream.js';
import type { OutkitStreamCallbacks, OutkitStreamOptions, OutkitStreamResult } from '../core/types.js';
import type { EnhanceOptions } from '../enhance/enhancer.js';
import { UniversalDecoder } from '../protocols/decoder.js';
import type { DataPart, FinishReason, Part, Usage } from '../protocols/parts.js';
import type { ProtocolOptions } from '../protocols/router.js';
import { chunksOf, exchange, type BodyChunk, type RequestOptions } from '../transport/exchange.js';
import { readerOfGenerator, readerOfSource, type StreamSource } from '../transport/sources.js';

export interface AnswerStreamOptions extends OutkitStreamOptions, EnhanceOptions, ProtocolOptions {}

export interface AnswerStreamCallbacks extends OutkitStreamCallbacks {
  /** Application data that the server sent beside the answer. */
  onData?: (part: DataPart) => void;
}

export type AnswerRun = Run & { decoder: UniversalDecoder; builder: Answer };

/** An `OutkitStream` that reads every protocol, enhances markdown and can make its own request. */
export class AnswerStream extends OutkitStream {
  declare protected readonly callbacks: AnswerStreamCallbacks;
  declare protected readonly options: AnswerStreamOptions;

  constructor(callbacks?: AnswerStreamCallbacks, options?: AnswerStreamOptions) {
    super(callbacks, options);
  }

  override get text(): string {
    return this.answer.text;
  }

  /** Why the model stopped, where the protocol says. */
  get finishReason(): FinishReason | undefined {
    return this.answer.finishReason;
  }

  get usage(): Usage | undefined {
    return this.answer.meter.usage;
  }

  /** The name of the protocol, once it is known. */
  get protocol(): string | undefined {
    return (this.run as AnswerRun).decoder.router.protocol?.name;
  }

  private get answer(): Answer {
    return (this.run as AnswerRun).builder;
  }

  /** Fetches an answer and reads it as `feedResponse` does, with retries, resumption and an idle timeout. */
  request(url: string | URL, options: RequestOptions = {}): Promise<OutkitStreamResult> {
    return this.readBody((signal) => {
      const run = (): AnswerRun => this.run as AnswerRun;
      const progress = {
        eventCount: () => run().decoder.ledger.count,
        lastEventId: () => run().decoder.ledger.lastId,
        isComplete: () => run().decoder.router.mayClose && !run().builder.isInsideJson,
      };
      return exchange(url, options, progress, signal);
    }, options.signal);
  }

  override feedResponse(response: Response): Promise<OutkitStreamResult> {
    return this.readBody((signal) => chunksOf(response, signal));
  }

  /** Reads a `ReadableStream` or an async iterable of text, bytes or events, as `feedResponse` reads a response. */
  feedStream(source: StreamSource): Promise<OutkitStreamResult> {
    const text = new TextDecoder();
    let isOpen = false;
    return this.read(readerOfSource(source), (run, chunk) => {
      const { decoder } = run as AnswerRun;
      if (!isOpen) decoder.open(chunk instanceof Uint8Array ? new Headers() : undefined);
      isOpen = true;
      if (typeof chunk === 'string') this.admit(run, chunk, decoder.write);
      else if (chunk instanceof Uint8Array) this.admitBytes(run, chunk, text);
      else if (chunk) this.admitEvent(run, chunk);
    });
  }

  protected override createPipeline(emit: Emit): Pick<AnswerRun, 'decoder' | 'builder'> {
    const builder = new Answer(this.options, {
      onDesign: (design) => emit({ type: 'design', design }),
      reachedEnd: () => !!this.run.sawEnd,
    });
    return { decoder: new UniversalDecoder(emit as Emit<Part>, this.options), builder };
  }

  protected override announceChange(): void {
    for (const part of this.answer.unreported.splice(0)) this.callbacks.onData?.(part);
    super.announceChange();
  }

  private readBody(
    produce: (signal: AbortSignal) => AsyncGenerator<BodyChunk>,
    signal?: AbortSignal | null,
  ): Promise<OutkitStreamResult> {
    let text = new TextDecoder();
    return this.read(readerOfGenerator(produce, signal), (run, chunk) => {
      const { decoder } = run as AnswerRun;
      if (chunk === null) decoder.close();
      else if (ArrayBuffer.isView(chunk)) this.admitBytes(run, chunk, text);
      else if (chunk) {
        text = new TextDecoder();
        decoder.open(chunk);
      }
    });
  }
}

export function createStream(callbacks?: AnswerStreamCallbacks, options?: AnswerStreamOptions): AnswerStream {
  return new AnswerStream(callbacks, options);
}
