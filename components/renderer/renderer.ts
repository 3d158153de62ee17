import { html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { property } from 'lit/decorators/property.js';
import { guard } from 'lit/directives/guard.js';
import { catalogListeners, hasTrait } from '../../src/blocks/registry.js';
import { toMarkdown } from '../../src/blocks/to-markdown.js';
import type {
  DesignTokens,
  OutkitError,
  OutkitStreamResult,
  OutkitStreamState,
  WireBlock,
} from '../../src/core/index.js';
import { componentOf } from '../../src/core/wire.js';
import type { Ending } from '../../src/markdown/nodes.js';
import type { McpSettings } from '../../src/mcp/host/client.js';
import type {
  AnswerStream,
  AnswerStreamOptions,
  FinishReason,
  Protocol,
  RequestOptions,
  StreamSource,
  Usage,
} from '../../src/stream/index.js';
import { MAX_BLOCKS } from '../block-list/block-list.js';
import { blockListStyles } from '../block-list/block-list.styles.js';
import { skeletonSketch, type SkeletonType } from '../base/skeleton.js';
import type { BlockContext, KeptInputs } from '../base/context.js';
import { sketches } from '../base/dom/sketches-directive.js';
import { emit } from '../base/events.js';
import { endingNotice, errorNotice, limitNotice } from '../base/notice.js';
import { noticeStyles } from '../base/notice.styles.js';
import { differsAsJson, differsInEntries, OutkitElement } from '../base/outkit-element.js';
import type { Fences, Views } from '../base/page-views.js';
import { DesignSheet } from './design-sheet.js';
import { ListsController } from './lists-controller.js';
import { MarkdownSource } from './markdown-source.js';
import { MessageSource, type AssignedMessage } from './message-source.js';
import { rendererStyles } from './renderer.styles.js';
import { RequestController } from './request-controller.js';
import { StreamController } from './stream-controller.js';
import { WaitController } from './wait-controller.js';

/**
 * Shows an answer as blocks: from a URL, from its feed methods, or from its properties. Whichever of
 * these last gave it content is shown.
 *
 * @slot placeholder - Shown when there is nothing to show.
 * @csspart surface - The background behind all blocks.
 * @csspart block - The place of each block.
 * @csspart caption - A block's title and description.
 * @csspart skeleton - A placeholder for what has not arrived.
 * @csspart cursor - The mark that more is coming.
 * @csspart notice - The message under an answer that failed or ended early.
 * @fires outkit-interaction - The reader did something in a block.
 * @fires outkit-complete - The answer arrived whole.
 * @fires outkit-data - The server sent application data beside the answer.
 * @fires outkit-error - The stream failed. What had arrived stays.
 * @fires outkit-state - `streamState` changed.
 */
export class OutkitRenderer extends OutkitElement {
  static override styles = [OutkitElement.styles, blockListStyles, noticeStyles, rendererStyles];

  /** Blocks to show, full or compact. Reading it gives the blocks now shown, whatever their source. */
  @property({ type: Array, hasChanged: () => true })
  set blocks(blocks: readonly WireBlock[] | undefined) {
    // One block in place of a list is taken as a list of one.
    this.assigned = Array.isArray(blocks) ? blocks : [blocks ?? []].flat();
    if (this.assigned.length) this.source = 'blocks';
  }
  get blocks(): readonly WireBlock[] {
    if (this.source === 'stream') return this.retried ?? this.stream.blocks;
    if (this.source === 'markdown') return this.markdownSource.blocksOf(this.markdown ?? '', this.ending);
    if (this.source === 'message') return this.messageSource.blocks(this.ending);
    if (this.source === 'blocks') return this.assigned;
    return this.spec ? [this.spec] : [];
  }

  /** One block, instead of an array. */
  @property({ type: Object }) spec?: WireBlock;

  /** Text to enhance and show. Assigning a longer version costs only the new part. */
  @property() markdown?: string;

  /** One `UIMessage`, as `useChat` gives it. Assigning a longer version, or the same one after a change, costs only the new part. */
  @property({ type: Object, hasChanged: () => true })
  set message(message: AssignedMessage | undefined) {
    const isAnotherAnswer = this.messageSource.assign(message ?? undefined);
    if (this.messageSource.message) this.source = 'message';
    if (isAnotherAnswer && this.source === 'message') this.beginAnswer();
  }
  get message(): AssignedMessage | undefined {
    return this.messageSource.message;
  }

  /** A URL to fetch and stream. Changing it, or removing the element, aborts the request. */
  @property() src?: string;

  /** `--outkit-*` tokens, which win over the stream's and the page's. */
  @property({ type: Object }) design?: DesignTokens;

  /** The last block is still arriving. The element sets this itself while it is being fed. Until you set it, a `message` decides. */
  @property({ type: Boolean, reflect: true })
  set streaming(streaming: boolean | undefined) {
    this.statedStreaming = streaming;
  }
  get streaming(): boolean {
    return this.statedStreaming ?? (this.source === 'message' && this.messageSource.isOpen && !this.interrupted);
  }

  /** The blocks that were assigned are a cut-off answer, so marks that never closed stay hidden. */
  @property({ type: Boolean }) interrupted = false;

  /** Your own components, by the name of the block that each shows. They stand in the page's DOM. */
  @property({ attribute: false, hasChanged: differsInEntries }) views?: Views;

  /** By the language of a code fence: the block or view that gets its `{ code, language }`. */
  @property({ type: Object, hasChanged: differsAsJson }) fences?: Fences;

  /** `{ client, sandbox }`. A call of a tool that has an MCP App then shows that app. */
  @property({ attribute: false, hasChanged: differsInEntries }) mcp?: McpSettings;

  /** New words fade in, unless the reader prefers reduced motion. */
  @property({ type: Boolean }) fade = false;

  /** Shows a placeholder while there are no blocks. */
  @property({ type: Boolean }) loading = false;

  /** The shape of that placeholder: `table`, `card`, `chart`, `text` or `generic`. */
  @property({ attribute: 'skeleton-type' }) skeletonType: SkeletonType = 'generic';

  /** A block whose confidence is below this shows its fallback. */
  @property({ type: Number, attribute: 'confidence-threshold' }) confidenceThreshold = 0.7;

  /** Forces a protocol, by name or as your own. By default it is detected. */
  @property() protocol?: string | Protocol;

  /** Where the text is in each JSON event, such as `data.piece`, for a stream that is not read by itself. */
  @property({ attribute: 'text-path' }) textPath?: string;

  /** Limits and enhancement rules, as `createStream` takes them. They apply from the next answer on. */
  @property({ type: Object }) options?: AnswerStreamOptions;

  /** A chat sets it before the first render. @internal */
  inputs?: KeptInputs;

  private source: 'stream' | 'blocks' | 'spec' | 'markdown' | 'message' = 'blocks';
  private statedStreaming?: boolean;
  private showsCursor = false;
  private assigned: readonly WireBlock[] = [];
  /** What a failed answer held. It shows until a retry has something to put in its place. */
  private retried?: readonly WireBlock[];
  private readonly lists = new ListsController(this);
  private readonly designSheet = new DesignSheet();
  private readonly streamOptions = (): AnswerStreamOptions => ({
    ...this.options,
    protocol: this.protocol ?? this.options?.protocol,
    textPath: this.textPath ?? this.options?.textPath,
  });
  private readonly markdownSource = new MarkdownSource(this.streamOptions);
  private readonly messageSource = new MessageSource(this.streamOptions);
  private readonly streamController: StreamController = new StreamController(this, this.streamOptions, {
    onBlocks: () => {
      this.source = 'stream';
      if (this.retried && this.stream.blocks.length) this.beginAnswer();
    },
    onState: (state) => {
      this.streaming = state === 'streaming' ? true : undefined;
      if (state === 'streaming') this.source = 'stream';
      if (state === 'done') this.retried = undefined;
      if (state !== 'idle') return;
      this.requests.forget();
      if (this.source === 'stream') this.beginAnswer();
    },
  });
  private readonly requests = new RequestController(this, this.stream);

  private readonly onCatalogChange = (): void => this.renewContext();

  constructor() {
    super();
    this.addController(new WaitController(this, () => this.showsCursor));
  }

  private get stream(): AnswerStream {
    return this.streamController.stream;
  }

  private get ending(): Ending {
    if (this.streaming) return 'open';
    if (this.source === 'message' && this.messageSource.isIncomplete) return 'cut';
    const isCut = this.source === 'stream' ? this.streamController.interrupted : this.interrupted;
    return isCut ? 'cut' : 'whole';
  }

  /** `idle`, `streaming`, `done` or `error`. */
  get streamState(): OutkitStreamState {
    return this.stream.streamState;
  }

  /** Why the stream failed, if it did. */
  get error(): OutkitError | undefined {
    return this.stream.error;
  }

  /** Why the model stopped, where the protocol says. */
  get finishReason(): FinishReason | undefined {
    return this.stream.finishReason;
  }

  /** The token counts, where the protocol gives them. */
  get usage(): Usage | undefined {
    return this.stream.usage;
  }

  /** Fetches and streams an answer, in place of any in progress. */
  request(url: string | URL, options?: RequestOptions): Promise<OutkitStreamResult> {
    return this.requests.send(url, options);
  }

  /** Reads a response to its end, in place of any answer in progress. */
  feedResponse(response: Response): Promise<OutkitStreamResult> {
    return this.stream.feedResponse(response);
  }

  /** Reads a `ReadableStream` or an async iterable of text, bytes or events. */
  feedStream(source: StreamSource): Promise<OutkitStreamResult> {
    return this.stream.feedStream(source);
  }

  /** Reads the next piece of a raw SSE body, which may be cut anywhere. */
  feedSSE(text: string): void {
    this.stream.feedSSE(text);
  }

  /** Reads one event's payload, as text or as parsed JSON. */
  feedEvent(data: string | object): void {
    this.stream.feedEvent(data);
  }

  /** Reads the next piece of block JSON. */
  feedChunk(json: string): void {
    this.stream.feedChunk(json);
  }

  /** Reads the next piece of the answer's text. */
  feedText(markdown: string): void {
    this.stream.feedText(markdown);
  }

  /** Sets design tokens for this answer. */
  feedMeta(tokens: DesignTokens): void {
    this.stream.feedMeta(tokens);
  }

  /** Marks the answer as complete. */
  feedDone(): void {
    this.stream.feedDone();
  }

  /** Ends reading and keeps what arrived. */
  stop(): void {
    this.stream.stop();
  }

  /** Ends reading and clears what arrived, so that another answer can be fed. */
  reset(): void {
    this.stream.reset();
  }

  /** The blocks now shown, as markdown. */
  toMarkdown(): string {
    return toMarkdown(this.blocks);
  }

  /** Commits what has been fed without waiting for a frame, and resolves when every block has rendered. */
  override async flush(): Promise<void> {
    const committed = this.streamController.flush();
    this.context.pending.track(committed);
    await Promise.all([committed, super.flush()]);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    catalogListeners.add(this.onCatalogChange);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    catalogListeners.delete(this.onCatalogChange);
  }

  /** Only here is the order of assignments known, and the source that was assigned last is the one to show. */
  override requestUpdate(...change: Parameters<OutkitElement['requestUpdate']>): void {
    const [name, old] = change;
    if ((name === 'spec' || name === 'markdown') && this[name] && this[name] !== old) this.source = name;
    super.requestUpdate(...change);
  }

  protected override createContext(): BlockContext {
    const { confidenceThreshold, fade, views, fences, mcp, inputs } = this;
    return {
      ...super.createContext(),
      confidenceThreshold: confidenceThreshold ?? 0.7,
      fade,
      views,
      fences,
      mcp,
      inputs,
    };
  }

  protected override willUpdate(changed: PropertyValues): void {
    super.willUpdate(changed);
    this.requests.followSrc();
    // A message changes `streaming` without an assignment, and the attribute has to follow.
    if (this.streaming !== this.hasAttribute('streaming')) this.requestUpdate('streaming', !this.streaming);
    const { design } = this.source === 'message' ? this.messageSource : this.stream;
    if (this.shadowRoot) this.designSheet.apply(this.shadowRoot, design, this.design);
  }

  protected override render(): unknown {
    const { blocks, ending, context, streaming, skeletonType } = this;
    const notice = this.renderNotice();
    const hasFailed = this.source === 'stream' && !!this.error;
    // Sources stay last while the answer grows above them, so they have a list of their own.
    const body = hasTrait(componentOf(blocks.at(-1)), 'staysLast') ? blocks.slice(0, -1) : blocks;
    this.lists.content = { body, closing: blocks.slice(body.length), ending, context };

    const isFilled = body.length > 0;
    const isOverLimit = body.length > MAX_BLOCKS;
    const showsSkeleton = this.loading && !blocks.length && !hasFailed;
    const isEmpty = !blocks.length && !showsSkeleton && !notice && !streaming;
    const showsCursor = streaming && !showsSkeleton && !hasTrait(componentOf(body.at(-1)), 'drawsCursor');
    this.showsCursor = showsCursor;
    return guard(
      [context, streaming, notice, skeletonType, isFilled, isOverLimit, showsSkeleton, isEmpty, showsCursor],
      () =>
        html`<div
            class="surface ${isFilled ? 'filled' : ''}"
            part="surface"
            aria-busy=${streaming || showsSkeleton}
            ?hidden=${isEmpty}
          >
            <div class="blocks"></div>
            ${showsSkeleton ? html`<div ${sketches([skeletonSketch(skeletonType, context.strings.loading)])}></div>` : nothing}
            ${showsCursor ? html`<div class="cursor" part="cursor"></div>` : nothing}
            ${isOverLimit ? limitNotice(MAX_BLOCKS, context.strings) : nothing} ${notice ?? nothing}
            <div class="blocks ${isFilled || showsCursor || notice ? 'follows' : ''}"></div>
          </div>
          ${isEmpty ? html`<slot name="placeholder"></slot>` : nothing}`,
    );
  }

  /** The line under a streamed answer that failed or ended early. */
  private renderNotice(): TemplateResult | undefined {
    const { error, context } = this;
    if (this.source !== 'stream') return undefined;
    if (error) return errorNotice(error, context.strings, this.requests.canRetry ? () => this.retry() : undefined);
    return this.streaming ? undefined : endingNotice(this.finishReason, context.strings);
  }

  private retry(): void {
    const detail = { component: 'renderer', action: 'retry', blockIndex: -1, data: {} };
    if (!emit(this, 'outkit-interaction', detail)) return;
    const { blocks } = this;
    this.requests.retry();
    this.retried = blocks;
  }

  private beginAnswer(): void {
    this.retried = undefined;
    this.dropContext();
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'outkit-renderer': OutkitRenderer;
  }
}
