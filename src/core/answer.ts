import { faultOf, limitError, truncatedError, type OutkitError } from './errors.js';
import type { CoreEvent, Decoder } from './events.js';
import type { Input } from './input.js';
import type { ContentBlock, DesignTokens, OutkitStreamOptions } from './types.js';
import { safeTokens } from './wire.js';

const DEFAULT_MAX_BYTES = 32 * 2 ** 20;

/**
 * One answer, from its first input to its end. It calls nothing back: the stream that owns it looks at it after each
 * input. A subclass says how input becomes events, and how events become blocks.
 */
export abstract class Answer<Event extends { type: string } = CoreEvent> {
  design: DesignTokens = {};
  error?: OutkitError;
  /** The protocol, or the caller, has said that the answer is complete. */
  sawEnd = false;
  /** It takes no more input, because it has ended, failed, been stopped or been discarded. */
  isClosed = false;
  /** Its stream has been reset, so nobody is told of it any more. */
  isDiscarded = false;
  /** The blocks have changed since the stream last said so. */
  hasChanged = false;

  protected abstract readonly decoder: Decoder;
  /**
   * What the decoder has emitted during the current input. A queue, unlike a callback, lets every change go through
   * `this`, so a framework that wraps the stream in a proxy sees it.
   */
  protected readonly events: (Event | CoreEvent)[] = [];
  private readonly closing = new AbortController();
  private textDecoder = new TextDecoder();
  private received = 0;
  private knownBlocks?: ContentBlock[];
  private knownText?: string;

  constructor(private readonly limits: OutkitStreamOptions) {}

  get blocks(): ContentBlock[] {
    this.knownBlocks ??= this.buildBlocks();
    return this.knownBlocks;
  }

  get text(): string {
    this.knownText ??= this.buildText();
    return this.knownText;
  }

  /** Aborts when the answer closes, which ends the reading of its source. */
  get signal(): AbortSignal {
    return this.closing.signal;
  }

  feed(input: Input): void {
    const inputFault = faultOf(() => this.decode(input));
    const contentFault = faultOf(() => this.applyEvents());
    // What follows the end marker in the same chunk is no part of the answer, so it cannot fail it.
    if (!this.sawEnd) this.error = contentFault ?? inputFault;
    const isStop = input.kind === 'stop';
    if (!isStop && !this.sawEnd && !this.error) return;

    const endFault = faultOf(() => this.finish());
    // A stop is no failure, whatever it interrupts.
    if (!isStop) this.error ??= endFault;
    if (this.received > 0) this.noteChange();
    this.close();
  }

  discard(): void {
    this.isDiscarded = true;
    this.close();
  }

  /** Adds an event to the content. It throws an `OutkitError` where the content is invalid. */
  protected abstract apply(event: Event | CoreEvent): void;

  /** No more events come. It throws an `OutkitError` if the content stops where it cannot. */
  protected abstract finish(): void;

  /** A new array, in which finished blocks keep their identity. */
  protected abstract buildBlocks(): ContentBlock[];

  protected abstract buildText(): string;

  protected addDesign(design: unknown): void {
    if (design) this.design = { ...this.design, ...safeTokens(design) };
  }

  protected noteChange(): void {
    this.hasChanged = true;
    this.knownBlocks = undefined;
    this.knownText = undefined;
  }

  private close(): void {
    this.isClosed = true;
    this.closing.abort();
  }

  protected decode(input: Input): void {
    const { decoder, events } = this;
    switch (input.kind) {
      case 'open':
        this.textDecoder = new TextDecoder();
        decoder.open?.(input.headers);
        break;
      case 'bytes':
        decoder.write(this.textDecoder.decode(input.bytes.subarray(0, this.reserve(input.bytes)), { stream: true }));
        break;
      case 'body':
        decoder.write(input.text.slice(0, this.reserve(input.text)));
        break;
      case 'payload':
        // Half a payload means nothing.
        if (this.reserve(input.text) === input.text.length) decoder.writePayload(input.text);
        break;
      case 'text':
      case 'json':
        events.push({ type: input.kind, text: input.text.slice(0, this.reserve(input.text)) });
        break;
      case 'design':
        events.push({ type: 'design', design: input.design });
        break;
      case 'close':
        decoder.close();
        break;
      case 'exhausted':
      case 'done':
        if (!decoder.close() && input.kind === 'exhausted') throw truncatedError();
        events.push({ type: 'end' });
        break;
      case 'failure':
        throw input.error;
      case 'loaded':
      case 'stop':
    }
    if (this.received > this.maxBytes) throw limitError('maxBytes', this.maxBytes);
  }

  private get maxBytes(): number {
    return this.limits.maxBytes ?? DEFAULT_MAX_BYTES;
  }

  /** Counts `chunk` towards the size limit, and gives how much of it is within that limit. */
  private reserve(chunk: string | Uint8Array): number {
    const room = this.maxBytes - this.received;
    this.received += chunk.length;
    return Math.min(chunk.length, room);
  }

  private applyEvents(): void {
    for (const event of this.events.splice(0)) {
      if (event.type === 'end') this.sawEnd = true;
      if (this.sawEnd) return;
      if (event.type === 'design' && 'design' in event) this.addDesign(event.design);
      else {
        this.noteChange();
        this.apply(event);
      }
    }
  }
}
