import type { ToolProps } from '../blocks/definitions/tool.js';
import type { Emit } from '../core/pipeline.js';
import { aiSdkProtocol } from '../protocols/ai-sdk.js';
import type { Protocol } from '../protocols/protocol.js';
import {
  AnswerStream,
  type AnswerRun,
  type AnswerStreamCallbacks,
  type AnswerStreamOptions,
} from '../stream/answer-stream.js';
import type { ChatMessage } from './message.js';
import { Recorder } from './recorder.js';
import { replayInto } from './replay.js';

function recordingProtocol(recorder: Recorder): Protocol {
  return {
    ...aiSdkProtocol,
    createReader(emit) {
      const read = aiSdkProtocol.createReader(emit);
      return (event) => {
        recorder.recordEvent(event.json);
        read(event);
      };
    },
  };
}

/** One request's stream, which goes on from the message `basis` and keeps a message beside its blocks. */
export class MessageStream extends AnswerStream {
  readonly recorder: Recorder;

  constructor(
    private readonly basis: ChatMessage,
    callbacks: AnswerStreamCallbacks,
    options: AnswerStreamOptions = {},
  ) {
    const recorder = new Recorder(basis);
    super(callbacks, { ...options, protocols: [...(options.protocols ?? []), recordingProtocol(recorder)] });
    this.recorder = recorder;
  }

  get message(): ChatMessage {
    const calls = this.blocks.flatMap((block) => (block.component === 'tool' && 'props' in block ? [block.props] : []));
    return this.recorder.read(calls as unknown as ToolProps[]);
  }

  protected override createPipeline(emit: Emit): Pick<AnswerRun, 'decoder' | 'builder'> {
    const pipeline = super.createPipeline((part) => {
      if (this.protocol !== aiSdkProtocol.name) this.recorder.recordPart(part);
      emit(part);
    });
    replayInto(pipeline.builder, [...this.basis.parts, { type: 'step-start' }]);
    return pipeline;
  }
}
