import type { ReactiveController, ReactiveControllerHost } from 'lit';
import { isCutShort } from '../../src/protocols/events.js';
import type { OutkitStreamState } from '../../src/core/index.js';
import { AnswerStream, type AnswerStreamOptions } from '../../src/stream/answer-stream.js';
import { emit } from '../base/events.js';
import { FrameTask } from '../base/frame-task.js';

interface StreamListener {
  onState(state: OutkitStreamState): void;
  onBlocks(): void;
}

/** Owns an element's stream: commits it once per animation frame, and reports its life as events. */
export class StreamController implements ReactiveController {
  readonly stream: AnswerStream;
  /** The answer ended before it was complete. */
  interrupted = false;
  private readonly commit = new FrameTask(() => this.host.requestUpdate());

  constructor(
    private readonly host: ReactiveControllerHost & HTMLElement,
    getOptions: () => AnswerStreamOptions,
    listener: StreamListener,
  ) {
    host.addController(this);
    this.stream = new AnswerStream(
      {
        onChange: () => {
          listener.onBlocks();
          this.commit.request();
        },
        onDesign: () => this.commit.request(),
        // A change of state commits at once, because a hidden tab gets no frames.
        onStateChange: (state) => {
          this.interrupted = state === 'done' || state === 'error';
          listener.onState(state);
          host.requestUpdate();
          emit(host, 'outkit-state', { state });
        },
        onComplete: () => {
          this.interrupted = isCutShort(this.stream.finishReason);
          emit(host, 'outkit-complete', { blocks: this.stream.blocks, design: this.stream.design });
        },
        onData: (part) => emit(host, 'outkit-data', part),
        onError: (error) => emit(host, 'outkit-error', { error }),
      },
      getOptions,
    );
  }

  /** Commits now what would wait for the next frame, and later what waits for a protocol's reader to load. */
  async flush(): Promise<void> {
    this.commit.flush();
    await this.stream.flush();
    this.commit.flush();
  }

  hostUpdate(): void {
    this.commit.cancel();
  }
}
