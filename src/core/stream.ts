import { createBuilder, createTextBlock } from './builder.js';
import { httpError, limitError, networkError, OutkitError, truncatedError } from './errors.js';
import { createJsonBlocks } from './json-blocks.js';
import { createOutkitDecoder } from './outkit-protocol.js';
import type { BlockBuilder, CorePart, Decoder, Emit } from './pipeline.js';
import type {
  ContentBlock,
  DesignTokens,
  OutkitStreamCallbacks,
  OutkitStreamOptions,
  OutkitStreamResult,
  OutkitStreamState,
} from './types.js';
import { safeTokens } from './wire.js';

/** The parts that make blocks. */
export type ContentPart = Exclude<CorePart, { type: 'design' | 'end' }>;

/** The reading of one answer. A reset starts another, so a superseded reader cannot touch it. */
export interface Run {
  decoder: Decoder;
  builder: BlockBuilder<ContentPart>;
  emit: Emit;
  design: DesignTokens;
  text: string;
  error?: OutkitError;
  /** Unset while the builder holds something newer. */
  snapshot?: ContentBlock[];
  changed?: boolean;
  received: number;
  sawEnd?: boolean;
  closed?: boolean;
  cancel?: () => void;
}

const blocksOf = (run: Run): ContentBlock[] => (run.snapshot ??= run.builder.blocks());

/** Reads the Outkit protocol into immutable snapshots of blocks. After its end it ignores input until `reset()`. */
export class OutkitStream {
  streamState: OutkitStreamState = 'idle';
  private current?: Run;

  constructor(
    protected readonly callbacks: OutkitStreamCallbacks = {},
    protected readonly options: OutkitStreamOptions = {},
  ) {}

  get blocks(): ContentBlock[] {
    return blocksOf(this.run);
  }

  get design(): DesignTokens {
    return this.run.design;
  }

  /** All answer text so far. */
  get text(): string {
    return this.run.text;
  }

  get error(): OutkitError | undefined {
    return this.run.error;
  }

  get isStreaming(): boolean {
    return this.streamState === 'streaming';
  }

  /** Reads a response to its end, in place of any stream in progress. Rejects with an `OutkitError`. */
  async feedResponse(response: Response): Promise<OutkitStreamResult> {
    const reader = (response.body ?? new Blob().stream()).getReader();
    const decoder = new TextDecoder();
    let errorBody = '';
    return this.read(reader, (run, bytes) => {
      if (response.status >= 400) {
        errorBody += decoder.decode(bytes, { stream: true });
        if (!bytes || errorBody.length > 65536) throw httpError(response.status, errorBody);
      } else if (bytes) this.admitBytes(run, bytes, decoder);
    });
  }

  /** Raw SSE text, cut anywhere. */
  feedSSE(text: string): void {
    this.step((run) => this.admit(run, text, run.decoder.write));
  }

  /** One event's payload, as text or parsed. */
  feedEvent(data: string | object): void {
    this.step((run) => this.admitEvent(run, data));
  }

  /** A piece of block JSON. */
  feedChunk(json: string): void {
    this.step((run) => this.admit(run, json, (text) => run.emit({ type: 'json', text })));
  }

  /** A piece of answer text. */
  feedText(markdown: string): void {
    this.step((run) => this.admit(run, markdown, (text) => run.emit({ type: 'text', text })));
  }

  feedMeta(design: DesignTokens): void {
    this.step((run) => run.emit({ type: 'design', design }));
  }

  feedDone(): void {
    this.step((run) => {
      run.decoder.close();
      run.sawEnd = true;
    });
  }

  /** Ends reading and keeps what arrived. */
  stop(): void {
    if (this.isStreaming) this.step(() => {}, true);
  }

  reset(): void {
    this.clear('idle');
  }

  /** Shuts the stream for good: every later feed is ignored, and no callback fires. */
  destroy(): void {
    this.clear('destroyed');
  }

  protected createPipeline(emit: Emit): Pick<Run, 'decoder' | 'builder'> {
    const json = createJsonBlocks((design) => emit({ type: 'design', design }), this.options.maxDepth);
    return { decoder: createOutkitDecoder(emit), builder: createBuilder(createTextBlock(), json) };
  }

  protected get run(): Run {
    if (this.current) return this.current;
    const emit: Emit = (part) => {
      if (run.sawEnd) return;
      if (part.type === 'end') run.sawEnd = true;
      else if (part.type === 'design') {
        if (part.design) run.design = { ...run.design, ...safeTokens(part.design) };
      } else {
        if (part.type === 'text') run.text += part.text;
        run.snapshot = undefined;
        run.changed = true;
        run.builder.write(part);
      }
    };
    this.current = { ...this.createPipeline(emit), emit, design: {}, text: '', received: 0 };
    // Inside a Vue proxy this reads back a proxy, through which Vue sees what `emit` changes.
    const run: Run = this.current;
    return run;
  }

  /** Starts a new answer and gives `take` each chunk of `reader`, then `undefined`. */
  protected async read<Chunk>(
    reader: Pick<ReadableStreamDefaultReader<Chunk>, 'read' | 'cancel'>,
    take: (run: Run, chunk: Chunk | undefined) => void,
  ): Promise<OutkitStreamResult> {
    this.reset();
    const { run } = this;
    run.cancel = () => void reader.cancel().catch(() => {});
    try {
      this.step(() => {}, false, run);
      while (!run.closed && this.isStreaming) {
        await reader.read().then(
          ({ done, value }) =>
            this.step(
              () => {
                take(run, value);
                if (done && !(run.decoder.close() || run.sawEnd)) throw truncatedError();
                run.sawEnd ||= done;
              },
              false,
              run,
            ),
          (cause?: Error) => {
            // An abort by the caller's own signal is a stop, not a failure.
            const aborted = cause?.name === 'AbortError';
            if (!aborted && !run.closed) run.error = cause instanceof OutkitError ? cause : networkError(cause);
            this.step(() => {}, aborted, run);
          },
        );
      }
    } finally {
      run.cancel();
      // Still open only when a callback threw.
      if (!run.closed) this.stop();
    }
    if (run.error) throw run.error;
    return { blocks: blocksOf(run), design: run.design };
  }

  /** Passes on as much of `input` as the size limit allows. */
  protected admit<Input extends string | Uint8Array>(run: Run, input: Input, use: (input: Input) => void): void {
    const { maxBytes = 32 * 2 ** 20 } = this.options;
    const room = maxBytes - run.received;
    run.received += input.length;
    if (input.length <= room) return use(input);
    use(input.slice(0, room) as Input);
    throw limitError('maxBytes', maxBytes);
  }

  protected admitBytes(run: Run, bytes: Uint8Array, text: TextDecoder): void {
    this.admit(run, bytes, (part) => run.decoder.write(text.decode(part, { stream: true })));
  }

  protected announceChange(): void {
    this.callbacks.onChange?.();
  }

  protected admitEvent(run: Run, data: string | object): void {
    const text = typeof data === 'string' ? data : JSON.stringify(data);
    this.admit(run, text, (part) => part === text && run.decoder.event(text));
  }

  /** Does `work`, and only then calls back, so that a callback's own error is never taken for the stream's. */
  private step(work: (run: Run) => void, stopping = false, run = this.run): void {
    if (run.closed || this.streamState === 'destroyed') return;
    this.setState('streaming');
    if (run.closed) return;
    const { design } = run;
    attempt(work, run, stopping);
    // Whatever follows the end marker in the same chunk is not part of the answer.
    if (run.sawEnd) run.error = undefined;
    const ending = stopping || run.sawEnd || run.error;
    if (ending) {
      attempt(finish, run, stopping);
      run.snapshot = undefined;
      run.changed ||= run.received > 0;
      close(run);
    }
    this.report(run, run.design !== design, ending ? (run.error ? 'error' : 'done') : undefined);
  }

  /** Any callback may reset the stream, which silences the ones after it. */
  private report(run: Run, newDesign: boolean, end?: OutkitStreamState): void {
    const { callbacks } = this;
    const { changed, error } = run;
    // `emit` stands for the run: a framework proxy wraps objects, but leaves functions as they are.
    const live = (): boolean => this.current?.emit === run.emit;
    run.changed = false;
    if (end) this.streamState = end;
    if (newDesign) callbacks.onDesign?.(run.design);
    if (changed && live()) this.announceChange();
    if (changed && live()) callbacks.onBlocks?.(blocksOf(run));
    if (end && live()) callbacks.onStateChange?.(end);
    if (error && live()) callbacks.onError?.(error);
    else if (run.sawEnd && live()) callbacks.onComplete?.();
  }

  private clear(state: OutkitStreamState): void {
    if (this.streamState === 'destroyed') return;
    if (this.current) close(this.current);
    this.current = undefined;
    this.setState(state);
  }

  private setState(state: OutkitStreamState): void {
    if (state === this.streamState) return;
    this.streamState = state;
    this.callbacks.onStateChange?.(state);
  }
}

/** A stop is no failure, whatever it interrupts. */
function attempt(work: (run: Run) => void, run: Run, stopping: boolean): void {
  try {
    work(run);
  } catch (error) {
    if (!(error instanceof OutkitError)) throw error;
    if (!stopping) run.error ??= error;
  }
}

function finish(run: Run): void {
  if (!run.builder.end()) throw truncatedError();
}

function close(run: Run): void {
  run.closed = true;
  run.cancel?.();
}
