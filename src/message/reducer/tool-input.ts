import { faultOf } from '../../core/errors.js';
import { createJsonReader } from '../../core/json-reader.js';
import { tryParse } from '../../core/values.js';

/** The input of one tool call, while it arrives as pieces of JSON. */
export class ToolInput {
  private text = '';
  private isInvalid = false;
  private closed?: unknown;
  private readonly reader = createJsonReader((value) => {
    if (!this.reader.stack.length && typeof value === 'object') this.closed = value;
  });

  /** The value as far as it has come. */
  get partial(): unknown {
    return this.reader.stack.length ? this.reader.partial(0) : this.closed;
  }

  /** The value once no more comes. Input that is not JSON stays as the model wrote it. */
  get final(): unknown {
    return this.text.trim() ? (tryParse(this.text) ?? this.text) : undefined;
  }

  /** Whether it could stop here. A tool that takes no arguments may be given no input at all. */
  get isWhole(): boolean {
    return !this.text.trim() || tryParse(this.text) !== undefined;
  }

  write(text: string): void {
    this.text += text;
    this.isInvalid ||= !!faultOf(() => this.reader.write(text));
  }
}
