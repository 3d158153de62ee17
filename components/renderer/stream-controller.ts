import type { ReactiveController, ReactiveControllerHost } from 'lit';
import { isCutShort } from '../../src/message/answer.js';
import type { OutkitStreamState } from '../../src/core/index.js';
import { createStream, type AnswerStream, type AnswerStreamOptions } from '../../src/stream/index.js';
import { emit } from '../base/events.js';

interface StreamListener {
  onState(state: OutkitStreamState): void;
  onBlocks(): void;
}

/** Owns an element's stream: commits it once per animation frame, and reports its life as events. */
export class StreamController implements ReactiveController {
  readonly stream: AnswerStream;
  /** The answer ended before it was complete. */
  interrupted = false;
  private frame?: number;

  constructor(
    private readonly host: ReactiveControllerHost & HTMLElement,
    options: () => AnswerStreamOptions,
    listener: StreamListener,
  ) {
    host.addController(this);
    this.stream = createStream(
      {
        onChange: () => {
          listener.onBlocks();
          this.commitNextFrame();
        },
        onDesign: () => this.commitNextFrame(),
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
      // The stream reads its options as each answer starts, so it sees the element's current ones.
      new Proxy({}, { get: (_, name) => Reflect.get(options(), name) }),
    );
  }

  /** Commits now what would wait for the next frame. */
  flush(): void {
    if (this.frame !== undefined) this.host.requestUpdate();
  }

  hostUpdate(): void {
    if (this.frame !== undefined) cancelAnimationFrame(this.frame);
    this.frame = undefined;
  }

  private commitNextFrame(): void {
    this.frame ??= requestAnimationFrame(() => this.host.requestUpdate());
  }
}
