import { Answer } from '../core/answer.js';
import { faultOf, truncatedError, type OutkitError } from '../core/errors.js';
import type { Input } from '../core/input.js';
import type { ContentBlock, OutkitStreamOptions } from '../core/types.js';
import type { EnhanceOptions } from '../enhance/enhancer.js';
import type { Ending } from '../markdown/nodes.js';
import { endingOf, type UIMessage } from '../message/message.js';
import { withoutUndefined } from '../message/parts.js';
import { Projection } from '../message/projection/projection.js';
import { MessageReducer } from '../message/reducer/reducer.js';
import { UniversalDecoder } from '../protocols/decoder.js';
import { isCutShort, type AnswerEvent, type DataPart } from '../protocols/events.js';
import type { ProtocolOptions } from '../protocols/router.js';
import type { Progress } from '../transport/request.js';

/** The second argument of `createStream`, and the `options` of the renderer and the chat. */
export interface AnswerStreamOptions extends OutkitStreamOptions, EnhanceOptions, ProtocolOptions {}

/** An answer in any protocol. Its events go through the reducer into a message, and that through the projection. */
export class MessageAnswer extends Answer<AnswerEvent> implements Progress {
  readonly decoder: UniversalDecoder;
  readonly reducer: MessageReducer;
  readonly projection: Projection;
  /** Application data that the page has not been given yet. */
  readonly unreportedData: DataPart[] = [];
  /** Resolves when the input that waits for a lazy protocol's reader has been read, or the answer has closed. */
  readerLoad?: Promise<void>;
  private readonly heldInput: Input[] = [];
  private contentFault?: OutkitError;

  /** `basis` is the message that the answer adds to. */
  constructor(options: AnswerStreamOptions, basis: UIMessage) {
    super(options);
    this.decoder = new UniversalDecoder((event) => this.events.push(event), options);
    this.decoder.router.mayBeEmpty = basis.parts.length > 0;
    this.reducer = new MessageReducer(basis);
    this.projection = new Projection({
      rules: options.rules,
      maxDepth: options.maxDepth,
      onDesign: (design) => this.addDesign(design),
      onFault: (fault) => {
        this.contentFault ??= fault;
      },
    });
    this.projection.blocksOf(basis.parts, 'whole');
    // What earlier requests brought is not this one's to report.
    this.contentFault = undefined;
    this.design = {};
  }

  get message(): UIMessage {
    const { message } = this.reducer;
    const design = { ...message.design, ...this.design };
    return withoutUndefined({
      ...message,
      status: this.status,
      design: Object.keys(design).length ? design : undefined,
    });
  }

  get payloadCount(): number {
    return this.decoder.received.count;
  }

  get lastEventId(): string | undefined {
    return this.decoder.received.lastId;
  }

  get reconnectDelay(): number {
    return this.decoder.received.reconnectDelay;
  }

  get mayEnd(): boolean {
    return this.decoder.router.mayClose && !this.projection.isInsideJson;
  }

  private get status(): UIMessage['status'] {
    if (!this.isClosed) return 'streaming';
    if (this.error) return 'failed';
    return this.sawEnd ? undefined : 'stopped';
  }

  private get ending(): Ending {
    return endingOf({ status: this.status, finishReason: this.reducer.finishReason });
  }

  /** While the protocol's reader loads, input is held. Only a stop does not wait. */
  override feed(input: Input): void {
    const mustWait = this.decoder.router.awaited && input.kind !== 'loaded' && input.kind !== 'stop';
    if (mustWait) return void this.heldInput.push(input);
    super.feed(input);
    if (input.kind !== 'loaded') return;
    for (const held of this.heldInput.splice(0)) if (!this.isClosed) super.feed(held);
  }

  protected override decode(input: Input): void {
    const { router } = this.decoder;
    if (input.kind === 'loaded') {
      if (input.error) throw input.error;
      return router.catchUp();
    }
    // An ending is judged after the last payload, which may be the one that names a lazy protocol.
    const isEnding = input.kind === 'done' || input.kind === 'exhausted';
    const error = faultOf(() => super.decode(isEnding ? { kind: 'close' } : input));
    if (router.awaited) {
      // What came before a fault is not lost, so the fault waits its turn.
      if (error) this.heldInput.push({ kind: 'failure', error });
      else if (isEnding) this.heldInput.push(input);
    } else if (error) throw error;
    else if (isEnding) super.decode(input);
  }

  /** The projection follows each event at once, so that invalid content fails the stream where it stands. */
  protected apply(event: AnswerEvent): void {
    if (event.type === 'data') {
      const { name, data, id, transient } = event;
      this.unreportedData.push({ name, data, id, transient });
    }
    this.reducer.reduce(event);
    this.projection.apply(this.reducer.takeChanges());
    if (this.contentFault) throw this.contentFault;
  }

  protected finish(): void {
    const { projection, reducer } = this;
    const isCut = isCutShort(reducer.finishReason);
    // A limit that the provider owns up to is reported as such, not as a broken stream.
    const fault = projection.endJson() ?? (projection.isInsideJson && !isCut ? truncatedError() : undefined);
    reducer.end({ isComplete: this.sawEnd && !isCut && !fault });
    projection.apply(reducer.takeChanges());
    if (fault) throw fault;
  }

  protected buildBlocks(): ContentBlock[] {
    this.reducer.refresh();
    this.projection.apply(this.reducer.takeChanges());
    return this.projection.blocks(this.ending);
  }

  protected buildText(): string {
    return this.projection.text(this.ending);
  }
}
