import type { ToolProps } from '../blocks/definitions/tool.js';
import { createJsonReader, type JsonReader } from '../core/json-reader.js';
import { writeUntilFault } from '../core/parse.js';
import type { ContentBlock } from '../core/types.js';
import { tryParse } from '../core/values.js';
import { createBlock } from '../core/wire.js';
import type { ToolPart } from '../protocols/parts.js';
import type { Segment } from '../enhance/segment.js';

/** One tool call, from its first part to its last. */
export class ToolCall implements Segment {
  private props: ToolProps;
  private inputText = '';
  private reader?: JsonReader;
  private snapshot?: ContentBlock[];

  constructor(id: string) {
    this.props = { id, name: '', state: 'input-streaming' };
    this.reader = createJsonReader((value) => {
      if (!this.reader?.stack.length && typeof value === 'object') this.props.input = value;
    });
  }

  /** It has its last result, so input under the same id is another call. */
  get isOver(): boolean {
    return this.props.state.startsWith('output') && !this.props.preliminary;
  }

  update({ inputDelta = '', ...part }: ToolPart): void {
    const news = Object.entries(part).filter(([name, value]) => name !== 'type' && value !== undefined);
    const wasStreaming = this.props.state === 'input-streaming';
    Object.assign(this.props, Object.fromEntries(news));
    this.snapshot = undefined;
    if (!this.props.preliminary || this.props.state !== 'output-available') delete this.props.preliminary;
    if (!wasStreaming) return;
    this.inputText += inputDelta;
    if (this.reader && !writeUntilFault(this.reader, inputDelta)) this.reader = undefined;
    if (this.props.state === 'input-streaming' || part.input !== undefined) return;
    // Input that is not JSON stays as the model wrote it.
    this.props.input = this.inputText.trim() ? (tryParse(this.inputText) ?? this.inputText) : (this.props.input ?? {});
  }

  /** The model has stopped. Input that is whole by then needs no event to say so. */
  completeInput(): void {
    const isWhole = !this.inputText.trim() || tryParse(this.inputText) !== undefined;
    if (this.props.state === 'input-streaming' && isWhole)
      this.update({ type: 'tool', id: this.props.id, state: 'input-available' });
  }

  /** The stream is over. After a complete one, a call may still be waiting for the page or the reader. */
  end(isComplete: boolean): void {
    if (isComplete) this.completeInput();
    const { state, preliminary } = this.props;
    const wasRunning = state === 'input-available' || state === 'approval-responded' || preliminary;
    if (state !== 'input-streaming' && (isComplete || !wasRunning)) return;
    this.props = { ...this.current(), state: 'cancelled' };
    this.snapshot = undefined;
  }

  blocks(): ContentBlock[] {
    return (this.snapshot ??= [createBlock('tool', { ...this.current() })]);
  }

  private current(): ToolProps {
    const { props, reader } = this;
    return props.state === 'input-streaming' && reader?.stack.length ? { ...props, input: reader.partial(0) } : props;
  }
}
