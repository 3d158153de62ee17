import { OutkitError } from '../core/errors.js';
import type { Input } from '../core/input.js';
import type { OutkitStreamResult } from '../core/types.js';
import type { UIMessage } from '../message/message.js';
import type { Projection } from '../message/projection/projection.js';
import { AnswerStream, type AnswerStreamCallbacks, type AnswerStreamOptions } from '../stream/answer-stream.js';
import { untilAborted } from '../transport/abort.js';
import { inputOfRequest, type RequestOptions } from '../transport/request.js';
import { inputOfReply, type Reply } from '../transport/sources.js';

export interface ReadyRequest extends RequestOptions {
  url: string;
  /** Gets a response that is no HTTP error, before its body is read. */
  onResponse?(response: Response): void;
}

/** A page's own code has failed, and only its message can say why. */
function failWith(cause: unknown): never {
  if (cause instanceof OutkitError) throw cause;
  throw new OutkitError('provider', cause instanceof Error ? cause.message : String(cause), undefined, { cause });
}

/** The stream of one request in a conversation, which adds to the message that earlier requests began. */
export class ChatStream extends AnswerStream {
  constructor(
    private readonly basis: UIMessage,
    callbacks: AnswerStreamCallbacks,
    options: AnswerStreamOptions = {},
  ) {
    super(callbacks, () => options);
  }

  override get message(): UIMessage {
    return super.message ?? this.basis;
  }

  /** Whether this request has added to the message, or changed it. */
  get hasContent(): boolean {
    return !!this.answer?.reducer.hasContent;
  }

  /** What has made the blocks so far. Going on with it after the stream has ended saves reading the text again. */
  get projection(): Projection | undefined {
    return this.answer?.projection;
  }

  /** Reads whatever `request` gives. The stream starts at once, so that the wait for it can be stopped. */
  feedReply(request: () => Reply | Promise<Reply>): Promise<OutkitStreamResult> {
    return this.read((signal) => inputOfReply(request, signal));
  }

  /** Makes the request that `prepare` gives. The wait for it can be stopped, and its failure is the stream's. */
  requestWhenReady(prepare: () => Promise<ReadyRequest>): Promise<OutkitStreamResult> {
    return this.read((signal) => this.inputWhenReady(prepare, signal));
  }

  protected override createBasis(): UIMessage {
    return this.basis;
  }

  private async *inputWhenReady(prepare: () => Promise<ReadyRequest>, signal: AbortSignal): AsyncGenerator<Input> {
    const { url, onResponse, ...options } = await untilAborted(prepare().catch(failWith), signal);
    const send: typeof fetch = async (target, init) => {
      const response = await fetch(target, init);
      try {
        if (response.ok) onResponse?.(response);
      } catch (cause) {
        failWith(cause);
      }
      return response;
    };
    if (this.answer) yield* inputOfRequest(url, { ...options, fetch: send }, this.answer, signal);
  }
}
