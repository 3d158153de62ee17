import { OutkitError } from '../core/errors.js';
import type { ContentBlock } from '../core/types.js';
import type { ToolPart } from '../message/parts.js';
import { Projection } from '../message/projection/projection.js';
import { abandoned, isRunning, withDecision } from '../message/tool-part.js';
import type { DataPart } from '../protocols/events.js';
import type { AnswerStreamOptions } from '../stream/answer-stream.js';
import { untilAborted } from '../transport/abort.js';
import { withoutEchoes, withSecrets } from './action.js';
import { canGoOn, lastCalls, mapCalls, openApprovals } from './calls.js';
import { ChatStream } from './chat-stream.js';
import { ask, pendingStopsOf, reconnect, stopOnServer, type EndpointOptions, type Subject } from './endpoint.js';
import type { ChatRequest } from './formats/format.js';
import { asSent, withAnswers, withoutExpired, withoutUnsentAnswers } from './interrupts.js';
import { knownIdsOf } from './known-ids.js';
import type { ConversationMessage } from './message.js';
import { dueTool, runTool } from './page-tools.js';
import { historyOf } from './request.js';

export interface TurnOptions extends EndpointOptions, Pick<AnswerStreamOptions, 'protocol' | 'textPath'> {
  /** How many requests one turn makes by itself before it waits for `continue()`; 5 by default. */
  maxSteps?: number;
  /** Limits, protocols and enhancement rules, as `createStream` takes them. */
  options?: AnswerStreamOptions;
}

/** What a turn needs of its conversation. */
export interface TurnHost {
  chatId: string;
  /** The messages before the answer. */
  earlier: readonly ConversationMessage[];
  /** It is called for each request, so the options can change during a turn. */
  getOptions(): TurnOptions;
  /** A chunk has changed the answer. */
  onChunk(): void;
  /** A request or a page's tool has begun or ended. */
  onStage(): void;
  onData(part: DataPart): void;
}

type Trigger = Pick<ChatRequest, 'trigger' | 'messageId'>;

/** How a turn starts: by asking, by going on from the calls that the answer holds, or by picking up a running answer. */
export type Opening = Trigger | 'continue' | 'reconnect';

/** For an answer that was cut off and cannot be picked up again. */
export const INTERRUPTED = 'The answer was interrupted. Try again.';
const DEFAULT_MAX_STEPS = 5;

/** The connection failed, so the answer may still be running on its server. */
export const isCutOff = (error?: { kind: string }): boolean =>
  !!error && ['network', 'truncated', 'timeout'].includes(error.kind);

/** A step that is made again may ask anew under the same call's id, and an answer to the old request must not count. */
const approvalKeyOf = (call: ToolPart): string => JSON.stringify([call.toolCallId, call.approval?.id, call.input]);

/** The work on one answer: its requests, and the page's tools between them. */
export class Turn {
  error?: OutkitError;
  /** It has already read the answer as far as the last request brought it. */
  projection: Projection;
  /** The stream of the request in progress. */
  private stream?: ChatStream;
  private readonly stopper = new AbortController();
  /** What the reader approved or denied while the stream was still running. */
  private readonly decisions = new Map<string, { approved: boolean; reason?: string }>();
  /** The same for interrupts, by their ids. */
  private readonly answers = new Map<string, unknown>();

  constructor(
    private answer: ConversationMessage,
    private readonly host: TurnHost,
  ) {
    this.projection = new Projection(host.getOptions().options);
  }

  /** The answer so far. */
  get message(): ConversationMessage {
    const { stream, answer } = this;
    if (!stream?.hasContent) return answer;
    return withoutEchoes(asSent({ ...answer, ...stream.message, status: 'streaming' }), this.host.earlier.at(-1));
  }

  /** Its blocks, while a request is bringing new ones. */
  get blocks(): ContentBlock[] | undefined {
    return this.stream?.hasContent ? this.stream.blocks : undefined;
  }

  decide(toolCallId: string, approved: boolean, reason?: string): void {
    const call = openApprovals(this.message.parts).findLast((each) => each.toolCallId === toolCallId);
    if (call) this.decisions.set(approvalKeyOf(call), { approved, reason });
  }

  answerInterrupt(id: string, answer: unknown): void {
    this.answers.set(id, answer);
  }

  keepInputs(inputs: ConversationMessage['inputs']): void {
    this.answer = { ...this.answer, inputs };
  }

  /** Resolves to the answer when it is complete, has failed, or needs the reader. */
  async complete(opening: Opening): Promise<ConversationMessage> {
    const { maxSteps = DEFAULT_MAX_STEPS } = this.host.getOptions();
    let requests = 0;
    if (opening !== 'continue') {
      requests++;
      await (opening === 'reconnect' ? this.pickUp() : this.ask(opening));
    }
    while (!this.isOver) {
      const hasDecisions = this.applyDecisions();
      const hasResults = await this.runPageTools();
      if (this.isOver || !canGoOn(this.answer) || requests >= maxSteps) break;
      // A server that stops after calls that it ran itself has reached a step limit of its own.
      if (requests > 0 && !hasDecisions && !hasResults) break;
      requests++;
      await this.ask({ trigger: 'submit-message', messageId: this.answer.id });
    }
    if (this.error && (this.decisions.size || this.answers.size)) this.cancelUnsent();
    if (!this.isOver) this.answer = { ...this.answer, status: undefined, continuesAt: undefined };
    return this.answer;
  }

  /** Ends at once, and gives the answer as it stands. */
  stop(): ConversationMessage {
    if (this.stream) stopOnServer(this.subject, this.host.getOptions());
    this.abandon();
    this.keepStreamed();
    this.cancelUnsent();
    this.answer = { ...this.answer, status: 'stopped', continuesAt: undefined };
    return this.answer;
  }

  /** Stops reading, and leaves a resumable answer running on its server. */
  abandon(): void {
    this.stopper.abort();
    this.stream?.stop();
  }

  private get subject(): Subject {
    const { chatId, earlier } = this.host;
    return {
      chatId,
      signal: this.stopper.signal,
      getMessages: () => [...earlier, this.message],
      remember: (values) => {
        this.answer = { ...this.answer, memory: { ...this.answer.memory, ...values } };
        this.host.onStage();
      },
    };
  }

  private get isStopped(): boolean {
    return this.stopper.signal.aborted;
  }

  private get isOver(): boolean {
    return !!this.error || this.isStopped;
  }

  private async ask(trigger: Trigger): Promise<void> {
    const { chatId, earlier } = this.host;
    const basis = this.answer;
    const options = this.host.getOptions();
    const request = { id: chatId, messages: historyOf(withSecrets([...earlier, basis])), ...trigger };
    const stream = await this.read(basis, (into) => ask(into, request, this.subject, options));
    if (this.isStopped) return;
    this.keepStreamed();
    const { error, hasContent } = stream;
    if (isCutOff(error) && hasContent && options.resume) return this.pickUp();
    // A continuation that brought nothing can be sent again as it was.
    if (error) this.fail(error, hasContent ? 0 : basis.parts.length);
  }

  /** Reads the answer's last request again from its start. What had come of it shows until the copy has begun. */
  private async pickUp(): Promise<void> {
    const { answer, host } = this;
    const basis = { ...answer, parts: answer.parts.slice(0, answer.continuesAt ?? 0) };
    const stream = await this.read(basis, (into) => reconnect(into, this.subject, host.getOptions()));
    if (this.isStopped) return;
    // An answer that is no longer running gives an empty body. A question that never reached the server finds the
    // answer before it there. Neither is an end to what had come.
    const streamedId = stream.message.id;
    if (!stream.hasContent || host.earlier.some(({ id }) => id === streamedId)) {
      this.stream = undefined;
      return this.fail(new OutkitError('truncated', INTERRUPTED), 0);
    }
    this.keepStreamed();
    if (stream.error) this.fail(stream.error, 0);
  }

  /** Makes one request that adds to `basis`, and gives its stream once that has ended, however it did. */
  private async read(basis: ConversationMessage, send: (into: ChatStream) => Promise<void>): Promise<ChatStream> {
    const { host } = this;
    const continuesAt = basis.parts.length;
    const { id, role, parts, metadata, design } = basis;
    const callbacks = { onChange: () => host.onChunk(), onData: (part: DataPart) => host.onData(part) };
    const { options: own, protocol = own?.protocol, textPath = own?.textPath } = host.getOptions();
    const options = { ...own, protocol, textPath, readerContext: knownIdsOf(host.earlier, basis) };
    const stream = new ChatStream({ id, role, parts, metadata, design }, callbacks, options);
    this.stream = stream;
    this.answer = { ...this.answer, status: 'streaming', continuesAt, error: undefined, finishReason: undefined };
    host.onStage();
    const stops = pendingStopsOf(host.chatId);
    if (stops) await stops;
    try {
      if (!this.isStopped) await send(stream);
    } catch (error) {
      // The stream keeps its own failure as its `error`.
      if (!(error instanceof OutkitError)) throw error;
    }
    return stream;
  }

  /** Takes over what the stream has brought, and lets go of the stream. */
  private keepStreamed(): void {
    const { stream } = this;
    if (!stream) return;
    const { metadata, finishReason, design } = stream.message;
    this.answer = { ...this.message, metadata, finishReason, design };
    // After a failure that brought nothing, the server is taken to wait as before.
    if (stream.protocol && !stream.error) this.answer = asSent(this.answer);
    if (stream.hasContent && stream.projection) this.projection = stream.projection;
    this.stream = undefined;
  }

  private fail(error: OutkitError, continuesAt: number): void {
    const { kind, message, status } = error;
    this.error = error;
    this.answer = {
      ...this.answer,
      status: 'failed',
      error: { kind, message, status },
      continuesAt: continuesAt || undefined,
    };
  }

  /** No request will follow, so nothing that the reader has approved or answered may show as under way. */
  private cancelUnsent(): void {
    this.applyDecisions();
    this.answer = mapCalls(withoutUnsentAnswers(this.answer), (call) => (isRunning(call) ? abandoned(call) : call));
  }

  /** Returns whether there was any decision or answer to put into the answer. */
  private applyDecisions(): boolean {
    const open = openApprovals(this.answer.parts);
    this.answer = mapCalls(this.answer, (call) => {
      const decision = open.includes(call) ? this.decisions.get(approvalKeyOf(call)) : undefined;
      return decision ? withDecision(call, decision.approved, decision.reason) : call;
    });
    const answered = withAnswers(this.answer, this.answers);
    const hasAny = answered !== this.answer || openApprovals(answered.parts).length < open.length;
    this.answer = withoutExpired(answered);
    this.decisions.clear();
    this.answers.clear();
    return hasAny;
  }

  /** Runs all that are due at once, and returns whether there were any. A stop does not wait for them. */
  private async runPageTools(): Promise<boolean> {
    const { tools } = this.host.getOptions();
    const { signal } = this.stopper;
    const due = lastCalls(this.answer.parts).flatMap((call) => {
      const tool = dueTool(call, tools);
      return tool ? [{ call, tool }] : [];
    });
    if (!due.length) return false;
    this.host.onStage();
    const running = due.map(async ({ call, tool }) => {
      const result = await runTool(call, tool, signal);
      if (signal.aborted) return;
      this.answer = mapCalls(this.answer, (each) => (each === call ? result : each));
      this.host.onStage();
    });
    await untilAborted(Promise.all(running), signal).catch((error) => {
      if (!signal.aborted) throw error;
    });
    return true;
  }
}
