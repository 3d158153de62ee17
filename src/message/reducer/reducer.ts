import {
  isCutShort,
  type AnswerEvent,
  type FinishReason,
  type SourceEvent,
  type Usage,
} from '../../protocols/events.js';
import type { UIMessage } from '../message.js';
import type { PartChange } from '../part-change.js';
import { withoutUndefined } from '../parts.js';
import { addInterrupt } from './interrupts.js';
import { Metadata } from './metadata.js';
import { PartList } from './part-list.js';
import { SideParts } from './side-parts.js';
import { TextParts } from './text-parts.js';
import { ToolCalls } from './tool-calls.js';
import { UsageMeter } from './usage-meter.js';

/** Folds the events of one request into a message. It knows nothing of blocks. */
export class MessageReducer {
  finishReason?: FinishReason;
  private id: string;
  private readonly metadata: Metadata;
  private readonly meter = new UsageMeter();
  private readonly list: PartList;
  private texts: TextParts;
  private readonly calls: ToolCalls;
  private readonly sides: SideParts;
  /** How many parts there were when the current step began. */
  private stepStart: number;

  /** The events add to `basis`, which is an empty answer or one that earlier requests began. */
  constructor(private readonly basis: UIMessage) {
    this.id = basis.id;
    this.metadata = new Metadata(basis.metadata);
    this.stepStart = basis.parts.length;
    this.list = new PartList(basis.parts);
    this.texts = new TextParts(this.list);
    this.calls = new ToolCalls(this.list);
    this.sides = new SideParts(this.list);
  }

  /** The message so far. Parts that have not changed keep their identity from one reading to the next. */
  get message(): UIMessage {
    this.calls.refresh();
    const { id, finishReason } = this;
    const metadata = this.metadata.value;
    return withoutUndefined({ ...this.basis, id, metadata, finishReason, parts: [...this.list.parts] });
  }

  get usage(): Usage | undefined {
    return this.meter.usage;
  }

  /** Whether the events have added or changed any part. */
  get hasContent(): boolean {
    return this.list.isTouched;
  }

  reduce(event: AnswerEvent): void {
    switch (event.type) {
      case 'text':
      case 'reasoning':
        return this.texts.write(event);
      case 'part-start':
        return this.texts.start(event);
      case 'part-end':
        return this.texts.end(event);
      case 'retract':
        return this.texts.retract(event.id);
      case 'json':
        return this.texts.writeJson(event.text);
      case 'tool':
        return this.calls.write(event);
      case 'interrupt':
        return addInterrupt(event, this.list, this.calls);
      case 'source':
        return this.addSource(event);
      case 'data':
        if (!event.transient) this.sides.addData(event);
        return;
      case 'file': {
        const { url, mediaType, name, providerMetadata } = event;
        if (url) this.list.add(withoutUndefined({ type: 'file', url, mediaType, filename: name, providerMetadata }));
        return;
      }
      case 'opaque':
        this.list.add(event.part);
        return;
      case 'message':
        this.id = event.id ?? this.id;
        if (event.metadata !== undefined) this.metadata.add(event.metadata);
        return;
      case 'break':
        return this.addBreak();
      case 'step':
        return this.startStep(event);
      case 'reset-step':
        return this.resetStep();
      case 'usage':
        return this.meter.report(event);
      case 'finish':
        this.finishReason = event.reason ?? this.finishReason;
        if (event.reason && !isCutShort(event.reason)) this.calls.completeInputs();
        return;
      // These two are for the stream, and are no part of a message.
      case 'design':
      case 'end':
        return;
    }
  }

  /** No more events come. Calls that the end cuts off are cancelled, so that the history stays valid for a server. */
  end({ isComplete }: { isComplete: boolean }): void {
    if (isComplete) this.texts.endAll();
    this.calls.end({ isComplete });
  }

  /** The changes to the parts since the last call, which spare a projection the search for them. */
  takeChanges(): PartChange[] {
    return this.list.takeChanges();
  }

  /** Makes the changes that wait until somebody looks. Reading `message` does so too. */
  refresh(): void {
    this.calls.refresh();
  }

  /** A mark stands after a whole part, and a part that is still streaming has no end yet. */
  private addSource(event: SourceEvent): void {
    const cited = this.texts.isTextStreaming ? undefined : event.cited;
    if (cited) this.texts.endUnannounced();
    this.sides.addSource({ ...event, cited });
  }

  private addBreak(): void {
    const last = this.list.parts.at(-1);
    if (last && last.type !== 'step-start') this.list.add({ type: 'step-start' });
  }

  private startStep({ alwaysMarked }: { alwaysMarked?: boolean }): void {
    if (alwaysMarked) this.list.add({ type: 'step-start' });
    else this.addBreak();
    this.stepStart = this.list.parts.length;
    this.meter.nextStep();
    this.texts.endUnannounced();
    this.calls.nextStep();
  }

  private resetStep(): void {
    this.list.truncate(this.stepStart);
    // As in the AI SDK, no text part stays open past a reset.
    this.texts = new TextParts(this.list);
  }
}
