import type { Answer } from './answer.js';
import { networkError, OutkitError } from './errors.js';
import { payloadInput, type Input, type InputSource } from './input.js';
import { OutkitAnswer } from './outkit-answer.js';
import { inputOfResponse } from './response.js';
import type {
  ContentBlock,
  DesignTokens,
  OutkitStreamCallbacks,
  OutkitStreamOptions,
  OutkitStreamResult,
  OutkitStreamState,
} from './types.js';

type AnyAnswer = Answer<{ type: string }>;

/** Gives what `source` gives, and then the way in which it ended. So it never throws. */
async function* withEnding(source: InputSource, signal: AbortSignal): AsyncGenerator<Input> {
  try {
    yield* source(signal);
    yield { kind: 'exhausted' };
  } catch (cause) {
    // An abort by the caller's own signal is a stop, not a failure.
    if (Object(cause).name === 'AbortError') yield { kind: 'stop' };
    else yield { kind: 'failure', error: cause instanceof OutkitError ? cause : networkError(cause) };
  }
}

/**
 * Reads the Outkit format into immutable snapshots of blocks. It is the small version of `createStream`: it reads no
 * other protocol, and keeps text as one block. After an answer's end it ignores input until `reset()`.
 */
export class OutkitStream {
  /** Whether an answer has begun, and how it ended. */
  streamState: OutkitStreamState = 'idle';
  /** Each reset starts another, so a source that is still being read for the old one cannot touch the new one. */
  protected answer?: AnyAnswer;
  private reportedDesign: DesignTokens = {};
  private readonly noBlocks: ContentBlock[] = [];

  constructor(
    protected readonly callbacks: OutkitStreamCallbacks = {},
    protected readonly options: OutkitStreamOptions = {},
  ) {}

  /** The blocks so far. A finished block keeps its identity from one snapshot to the next. */
  get blocks(): ContentBlock[] {
    return this.answer?.blocks ?? this.noBlocks;
  }

  /** The design tokens that came with the answer. */
  get design(): DesignTokens {
    return this.reportedDesign;
  }

  /** All answer text so far. */
  get text(): string {
    return this.answer?.text ?? '';
  }

  /** Why the answer failed, if it did. */
  get error(): OutkitError | undefined {
    return this.answer?.error;
  }

  /** Whether an answer is arriving. */
  get isStreaming(): boolean {
    return this.streamState === 'streaming';
  }

  /** Reads a response to its end, in place of any stream in progress. Rejects with an `OutkitError`. */
  feedResponse(response: Response): Promise<OutkitStreamResult> {
    return this.read((signal) => inputOfResponse(response, signal));
  }

  /** Reads the next piece of a raw SSE body, which may be cut anywhere. */
  feedSSE(text: string): void {
    this.feed({ kind: 'body', text });
  }

  /** Reads one event's payload, as text or as parsed JSON. */
  feedEvent(data: string | object): void {
    this.feed(payloadInput(data));
  }

  /** Reads the next piece of block JSON. */
  feedChunk(json: string): void {
    this.feed({ kind: 'json', text: json });
  }

  /** Reads the next piece of the answer's text. */
  feedText(markdown: string): void {
    this.feed({ kind: 'text', text: markdown });
  }

  /** Sets design tokens for this answer. */
  feedMeta(design: DesignTokens): void {
    this.feed({ kind: 'design', design });
  }

  /** Marks the answer as complete. */
  feedDone(): void {
    this.feed({ kind: 'done' });
  }

  /** Ends reading and keeps what arrived. */
  stop(): void {
    if (this.isStreaming) this.feed({ kind: 'stop' });
  }

  /** Ends reading and clears what arrived, so that another answer can be fed. */
  reset(): void {
    this.clear('idle');
  }

  /** Shuts the stream for good: every later feed is ignored, and no callback fires. */
  destroy(): void {
    this.clear('destroyed');
  }

  protected createAnswer(): AnyAnswer {
    return new OutkitAnswer(this.options);
  }

  protected announceChange(): void {
    this.callbacks.onChange?.();
  }

  /** Starts a new answer, and feeds it all that `source` gives. */
  protected async read(source: InputSource): Promise<OutkitStreamResult> {
    this.reset();
    let answer: AnyAnswer | undefined;
    try {
      answer = this.begin();
      for await (const input of withEnding(source, answer.signal)) {
        this.feed(input, answer);
        if (answer.isClosed) break;
      }
    } finally {
      // It is still open only if a callback threw.
      if (!answer?.isClosed) this.stop();
    }
    if (answer.error) throw answer.error;
    return { blocks: answer.blocks, design: answer.design };
  }

  /** Gives the current answer, and starts one if there is none. */
  protected begin(): AnyAnswer {
    if (this.answer) return this.answer;
    this.answer = this.createAnswer();
    const { answer } = this;
    if (this.streamState === 'destroyed') answer.discard();
    else this.setState('streaming');
    return answer;
  }

  /** Callbacks run only after the input is taken, so that a callback's own error is never taken for the stream's. */
  protected feed(input: Input, answer = this.begin()): void {
    if (answer.isClosed) return;
    const { design } = answer;
    answer.feed(input);
    const { callbacks } = this;
    const { hasChanged, isClosed, error } = answer;
    answer.hasChanged = false;
    if (isClosed) this.streamState = error ? 'error' : 'done';
    if (answer.design !== design) {
      this.reportedDesign = answer.design;
      callbacks.onDesign?.(answer.design);
    }
    // Any callback may reset the stream, which silences the ones after it.
    if (hasChanged && !answer.isDiscarded) this.announceChange();
    if (hasChanged && !answer.isDiscarded) callbacks.onBlocks?.(answer.blocks);
    if (!isClosed) return;
    if (!answer.isDiscarded) callbacks.onStateChange?.(this.streamState);
    if (answer.isDiscarded) return;
    if (error) callbacks.onError?.(error);
    else if (answer.sawEnd) callbacks.onComplete?.();
  }

  private clear(state: OutkitStreamState): void {
    if (this.streamState === 'destroyed') return;
    this.answer?.discard();
    this.answer = undefined;
    this.reportedDesign = {};
    this.setState(state);
  }

  private setState(state: OutkitStreamState): void {
    if (state === this.streamState) return;
    this.streamState = state;
    this.callbacks.onStateChange?.(state);
  }
}
