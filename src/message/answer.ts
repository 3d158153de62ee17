import { createTextBlock } from '../core/builder.js';
import { createJsonBlocks } from '../core/json-blocks.js';
import type { BlockBuilder } from '../core/pipeline.js';
import type { ContentBlock } from '../core/types.js';
import { createBlock, expandModelBlock } from '../core/wire.js';
import type { EnhanceOptions } from '../enhance/enhancer.js';
import type { Ending } from '../markdown/nodes.js';
import type { DataPart, FinishReason, Part, SourcePart, ToolPart } from '../protocols/parts.js';
import { AnswerText } from '../enhance/answer-text.js';
import { blocksOfSegments, fixedSegment, type Segment } from '../enhance/segment.js';
import { SourceList } from './source-list.js';
import { createThinkSplitter } from '../enhance/think-tags.js';
import { ToolCall } from './tool-call.js';
import { UsageMeter } from './usage-meter.js';

export type AnswerPart = Exclude<Part, { type: 'design' | 'end' }>;

interface Hooks {
  onDesign(design: unknown): void;
  /** Whether the stream reached its end, rather than being stopped or failing. */
  reachedEnd(): boolean;
}

/** The model stopped before it had said all. */
export const isCutShort = (reason?: FinishReason): boolean =>
  reason === 'length' || reason === 'content-filter' || reason === 'aborted';

/** Builds one answer's blocks from its parts, in stream order. Its sources stand last. */
export class Answer implements BlockBuilder<AnswerPart> {
  /** All answer text, without reasoning. */
  text = '';
  finishReason?: FinishReason;
  readonly meter = new UsageMeter();
  /** Data parts that the page has not been given yet. */
  readonly unreported: DataPart[] = [];
  private ending: Ending = 'open';
  private readonly segments: Segment[] = [];
  private readonly calls = new Map<string, ToolCall>();
  private readonly dataBlocks = new Map<string, Segment>();
  private readonly sources = new SourceList();
  private json?: BlockBuilder;
  private prose?: AnswerText;
  private reasoning?: BlockBuilder;
  /** White space that joins the reasoning only if more of it follows. */
  private reasoningGap = '';
  private lastChar = '';
  /** The numbers of the sources cited at the end of the text. */
  private cited: number[] = [];
  private stepStart = { segments: 0, text: '' };
  private readonly splitter = createThinkSplitter(
    (text) => this.addText(text),
    (text) => this.addReasoning(text),
  );

  constructor(
    private readonly options: EnhanceOptions,
    private readonly hooks: Hooks,
  ) {}

  get isInsideJson(): boolean {
    return !!(this.json?.isOpen?.() || this.prose?.isInsideBlockJson);
  }

  write(part: AnswerPart): void {
    switch (part.type) {
      case 'text':
        return this.splitter.write(part.text);
      case 'reasoning':
        return this.addReasoning(part.text);
      case 'json':
        return (this.json ??= this.append(createJsonBlocks(this.hooks.onDesign, this.options.maxDepth))).write(
          part.text,
        );
      case 'tool':
        return this.updateCall(part);
      case 'source':
        return this.addSource(part);
      case 'file': {
        const { url, mediaType, name = '' } = part;
        const isImage = mediaType.startsWith('image/');
        const block = isImage
          ? createBlock('image', { url, alt: name })
          : createBlock('file', { url, mediaType, name });
        return void (url && this.append(fixedSegment([block])));
      }
      case 'data':
        return this.addData(part);
      case 'break':
        return this.closeRuns();
      case 'step':
        this.closeRuns();
        this.meter.nextStep();
        this.stepStart = { segments: this.segments.length, text: this.text };
        return;
      case 'reset-step':
        return this.resetStep();
      case 'usage':
        return this.meter.report(part.usage, part.total);
      case 'finish':
        this.finishReason = part.reason ?? this.finishReason;
        if (part.reason && !isCutShort(part.reason)) for (const call of this.calls.values()) call.completeInput();
    }
  }

  end(): boolean {
    const isCut = isCutShort(this.finishReason);
    const isComplete = this.hooks.reachedEnd() && !isCut && !this.isInsideJson;
    const isOpen = this.isInsideJson;
    this.ending = isComplete ? 'whole' : 'cut';
    this.closeRuns();
    for (const call of this.calls.values()) call.end(isComplete);
    this.json?.end();
    // A limit that the provider owns up to is reported as such, not as a broken stream.
    return isCut || !isOpen;
  }

  blocks(): ContentBlock[] {
    return blocksOfSegments(this.segments, this.ending).concat(this.sources.blocks());
  }

  private append<Added extends Segment>(segment: Added): Added {
    this.prose?.end();
    this.prose = this.reasoning = undefined;
    this.segments.push(segment);
    return segment;
  }

  private closeRuns(): void {
    this.splitter.flush();
    this.prose?.end();
    this.prose = this.reasoning = undefined;
  }

  private addText(text: string): void {
    this.text += text;
    // White space alone, between two pieces of reasoning, does not part them.
    if (!this.prose && !text.trim()) return;
    const start = this.prose ? text : text.trimStart();
    this.prose ??= this.append(new AnswerText(this.options, this.hooks.onDesign));
    if (!start) return;
    // A bracket after a citation would make a link of it.
    this.prose.write(this.cited.length && start[0] === '(' ? `\\${start}` : start);
    this.lastChar = start.at(-1)!;
    this.cited = [];
  }

  private addReasoning(text: string): void {
    const words = text.trimEnd();
    if (words) {
      const piece = this.reasoning ? this.reasoningGap + words : words.trimStart();
      (this.reasoning ??= this.append(createTextBlock('reasoning'))).write(piece);
      this.reasoningGap = '';
    }
    this.reasoningGap += text.slice(words.length);
  }

  private updateCall(part: ToolPart): void {
    let call = this.calls.get(part.id);
    // Some providers number their calls afresh in each step.
    if (!call || (call.isOver && part.name && !part.state?.startsWith('output'))) {
      this.splitter.flush();
      this.calls.set(part.id, (call = this.append(new ToolCall(part.id))));
    }
    call.update(part);
  }

  private addSource({ url, title, cited, number: given }: SourcePart): void {
    const number = this.sources.add(url, title, given);
    if (!cited || !number || !this.prose?.isMarkdown || /[\n`|]/.test(this.lastChar) || this.cited.includes(number))
      return;
    this.prose.write(this.lastChar === '!' ? ` [${number}]` : `[${number}]`);
    this.cited.push(number);
  }

  private addData({ name, data, id, transient }: DataPart): void {
    this.unreported.push({ name, data, id, transient });
    if (name !== 'outkit' || transient) return;
    const blocks = (Array.isArray(data) ? data : [data]).filter(Boolean).map(expandModelBlock);
    const known = id === undefined ? undefined : this.dataBlocks.get(id);
    if (known) Object.assign(known, fixedSegment(blocks));
    else if (id === undefined) this.append(fixedSegment(blocks));
    else this.dataBlocks.set(id, this.append(fixedSegment(blocks)));
  }

  private resetStep(): void {
    this.closeRuns();
    const discarded = new Set(this.segments.splice(this.stepStart.segments));
    this.text = this.stepStart.text;
    for (const known of [this.calls, this.dataBlocks]) {
      for (const [id, segment] of known) if (discarded.has(segment)) known.delete(id);
    }
  }
}
