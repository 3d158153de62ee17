import { isCutShort } from '../../src/protocols/events.js';
import type { OutkitStreamResult } from '../../src/core/index.js';
import { AnswerStream, type AnswerStreamCallbacks, type AnswerStreamOptions } from '../../src/stream/answer-stream.js';
import { FrameTask } from '../base/frame-task.js';

/** What `useBlockStream` takes. */
export interface BlockStreamOptions
  extends AnswerStreamOptions, Pick<AnswerStreamCallbacks, 'onComplete' | 'onError' | 'onData'> {}

/** The state that `useBlockStream` returns. */
export interface BlockStreamSnapshot extends Readonly<
  Pick<AnswerStream, 'blocks' | 'design' | 'isStreaming' | 'streamState' | 'error'>
> {
  /** The answer was stopped or cut off. Pass it to `<AIRenderer>` to keep half-typed marks hidden. */
  readonly interrupted: boolean;
}

/** The functions that `useBlockStream` returns. */
export type BlockStreamActions = Pick<
  AnswerStream,
  | 'request'
  | 'feedResponse'
  | 'feedStream'
  | 'feedSSE'
  | 'feedEvent'
  | 'feedChunk'
  | 'feedText'
  | 'feedMeta'
  | 'feedDone'
  | 'stop'
  | 'reset'
>;

const IDLE: BlockStreamSnapshot = {
  blocks: [],
  design: {},
  isStreaming: false,
  streamState: 'idle',
  error: undefined,
  interrupted: false,
};

/** A stream as a store for `useSyncExternalStore`, whose snapshot changes once per animation frame. */
export class BlockStore {
  private snapshot = IDLE;
  private readonly nextFrame = new FrameTask(() => this.publish({ interrupted: false }));
  private readonly listeners = new Set<() => void>();
  /** Its component has gone. */
  private isAbandoned = false;

  private readonly stream: AnswerStream = new AnswerStream(
    {
      onChange: () => this.nextFrame.request(),
      onDesign: () => this.nextFrame.request(),
      // A change of state is published at once, because a hidden tab gets no frames.
      onStateChange: (state) => this.publish({ interrupted: state === 'done' || state === 'error' }),
      onComplete: () => {
        this.publish({ interrupted: isCutShort(this.stream.finishReason) });
        this.options.onComplete?.();
      },
      onError: (error) => this.options.onError?.(error),
      onData: (part) => this.options.onData?.(part),
    },
    // Each answer starts with the options of the latest render.
    () => this.options,
  );

  readonly actions: BlockStreamActions = {
    request: (url, options) => this.whileWanted(this.stream.request(url, options)),
    feedResponse: (response) => this.whileWanted(this.stream.feedResponse(response)),
    feedStream: (source) => this.whileWanted(this.stream.feedStream(source)),
    feedSSE: (text) => this.stream.feedSSE(text),
    feedEvent: (data) => this.stream.feedEvent(data),
    feedChunk: (json) => this.stream.feedChunk(json),
    feedText: (markdown) => this.stream.feedText(markdown),
    feedMeta: (tokens) => this.stream.feedMeta(tokens),
    feedDone: () => this.stream.feedDone(),
    stop: () => this.stream.stop(),
    reset: () => this.stream.reset(),
  };

  constructor(public options: BlockStreamOptions) {}

  readonly getSnapshot = (): BlockStreamSnapshot => this.snapshot;

  readonly getServerSnapshot = (): BlockStreamSnapshot => IDLE;

  /** Reading stops when the last listener has left. */
  readonly subscribe = (listener: () => void): (() => void) => {
    this.listeners.add(listener);
    this.isAbandoned = false;
    return () => {
      this.listeners.delete(listener);
      // StrictMode has subscribed again by then.
      queueMicrotask(() => {
        this.isAbandoned = !this.listeners.size;
        if (this.isAbandoned) this.stream.stop();
      });
    };
  };

  /** A response may arrive after the component that asked for it has gone. */
  private whileWanted(reading: Promise<OutkitStreamResult>): Promise<OutkitStreamResult> {
    if (this.isAbandoned) this.stream.stop();
    return reading;
  }

  private publish({ interrupted }: { interrupted: boolean }): void {
    this.nextFrame.cancel();
    const { blocks, design, isStreaming, streamState, error } = this.stream;
    this.snapshot = { blocks, design, isStreaming, streamState, error, interrupted };
    for (const listener of this.listeners) listener();
  }
}
