import type { OutkitStreamResult } from '../core/types.js';
import type { UIMessage } from '../message/message.js';
import type { Projection } from '../message/projection/projection.js';
import { AnswerStream, type AnswerStreamCallbacks, type AnswerStreamOptions } from '../stream/answer-stream.js';
import { inputOfReply, type Reply } from '../transport/sources.js';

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

  protected override createBasis(): UIMessage {
    return this.basis;
  }
}
