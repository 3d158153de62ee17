import { OutkitError } from '../core/errors.js';
import type { ContentBlock } from '../core/types.js';
import type { AnswerStreamCallbacks, AnswerStreamOptions } from '../stream/answer-stream.js';
import { ask, pendingStopsOf, reconnect, stopOnServer, type EndpointOptions } from './endpoint.js';
import { MessageStream } from './message-stream.js';
import type { ChatMessage, MessagePart } from './message.js';
import { hasTool, isDue, runTool, type PageTools } from './page-tools.js';
import { historyOf, type ChatRequest } from './request.js';
import { abandoned, canGoOn, lastCalls, withDecision } from './tool-parts.js';

export interface TurnOptions extends EndpointOptions {
  /** Tools that run in the page. */
  tools?: PageTools;
  /** How many requests one turn makes by itself before it waits for `continue()`; 5 by default. */
  maxSteps?: number;
  /** Picks a running answer up again after a reload or a dropped connection. */
  resume?: boolean;
  /** Limits, protocols and enhancement rules, as `createStream` takes them. */
  options?: AnswerStreamOptions;
}

export type Opening = Pick<ChatRequest, 'trigger' | 'messageId'> | 'continue' | 'reconnect';

/** For an answer that was cut off and cannot be picked up again. */
export const INTERRUPTED = 'The answer was interrupted. Try again.';

export const isCutOff = (error?: { kind: string }): boolean => /network|truncated|timeout/.test(error?.kind ?? '');

/** The work on one answer: its requests, and the page's tools between them. */
export class Turn {
  error?: OutkitError;
  private stream?: MessageStream;
  /** The page has added results or decisions since the last request. */
  private hasResultsToSend = false;
  private readonly stopper = new AbortController();
  /** Approvals that the reader gave while the stream was still running. */
  private readonly decisions = new Map<string, (part: MessagePart) => MessagePart>();

  constructor(
    private answer: ChatMessage,
    private readonly before: Pick<ChatRequest, 'id'> & { messages: readonly ChatMessage[] },
    private readonly getOptions: () => TurnOptions,
    private readonly callbacks: Required<Pick<AnswerStreamCallbacks, 'onChange' | 'onData'>> & { onStep(): void },
  ) {}

  /** The answer so far. */
  get message(): ChatMessage {
    return this.stream?.recorder.hasNews ? { ...this.stream.message, status: 'streaming' } : this.answer;
  }

  /** Its blocks, while a request is bringing new ones. */
  get blocks(): ContentBlock[] | undefined {
    return this.stream?.recorder.hasNews ? this.stream.blocks : undefined;
  }

  decide(callId: string, approved: boolean, reason?: string): void {
    this.decisions.set(callId, (part) => withDecision(part, approved, reason));
  }

  /** Resolves to the answer when it is complete, has failed, or needs the reader. */
  async run(opening: Opening): Promise<ChatMessage> {
    const { maxSteps = 5 } = this.getOptions();
    let steps = opening === 'continue' ? 0 : 1;
    if (opening !== 'continue') await this.request(opening);
    while (!this.isOver) {
      await this.runPageTools();
      if (this.isOver || !canGoOn(this.answer)) break;
      // Calls that the server ran itself and then stopped at have reached the server's own step limit.
      if (steps >= maxSteps || (steps > 0 && !this.hasResultsToSend)) break;
      steps++;
      await this.request({ trigger: 'submit-message', messageId: this.answer.id });
    }
    if (!this.isOver) this.answer = { ...this.answer, status: undefined, continuesAt: undefined };
    return this.answer;
  }

  /** Ends at once, and gives the answer as it stands. */
  stop(): ChatMessage {
    const options = this.getOptions();
    if (options.resume && this.stream) stopOnServer(this.before.id, options);
    this.abandon();
    const { parts, ...message } = this.message;
    const ended = parts.map((part) => (part.state === 'approval-requested' ? part : abandoned(part)));
    return (this.answer = { ...message, parts: ended, status: 'stopped', continuesAt: undefined });
  }

  /** Stops reading, and leaves a resumable answer running on its server. */
  abandon(): void {
    this.stopper.abort();
    this.stream?.stop();
  }

  private get isOver(): boolean {
    return !!this.error || this.stopper.signal.aborted;
  }

  private async request(opening: Exclude<Opening, 'continue'>): Promise<void> {
    const options = this.getOptions();
    const { id } = this.before;
    const shown = this.answer;
    const isReconnect = opening === 'reconnect';
    const basis = isReconnect ? { ...shown, parts: shown.parts.slice(0, shown.continuesAt ?? 0) } : shown;
    const stream = (this.stream = new MessageStream(
      { ...basis, continuesAt: basis.parts.length },
      this.callbacks,
      options.options,
    ));
    this.answer = { ...shown, status: 'streaming', continuesAt: basis.parts.length, error: undefined };
    this.hasResultsToSend = false;
    this.callbacks.onStep();
    const stops = pendingStopsOf(id);
    if (stops) await stops;
    if (this.stopper.signal.aborted) return;
    try {
      if (isReconnect) await reconnect(stream, id, options);
      else {
        const request = { id, messages: historyOf([...this.before.messages, basis]), ...opening };
        await ask(stream, request, options, (name) => hasTool(options.tools, name), this.stopper.signal);
      }
    } catch (error) {
      if (!(error instanceof OutkitError)) throw error;
    }
    if (this.stopper.signal.aborted) return;
    const { finishReason, design, error, recorder } = stream;
    // A question that never reached the server finds the answer before it there.
    const replayedId = isReconnect && stream.message.id;
    if (this.before.messages.some((message) => message.id === replayedId)) recorder.hasNews = false;
    // An answer that is no longer running gives an empty body, which is no end to what had come.
    const failure = isReconnect && !recorder.hasNews ? new OutkitError('truncated', INTERRUPTED) : error;
    this.answer = { ...this.message, finishReason, ...(Object.keys(design).length > 0 && { design }) };
    this.stream = undefined;
    if (isCutOff(error) && recorder.hasNews && options.resume && !isReconnect) return this.request('reconnect');
    if (!failure) return;
    this.error = failure;
    // A continuation that brought nothing can be sent again as it was.
    const continuesAt = (!recorder.hasNews && !isReconnect && basis.parts.length) || undefined;
    this.answer = {
      ...this.answer,
      status: 'failed',
      error: { kind: failure.kind, message: failure.message, status: failure.status },
      continuesAt,
    };
  }

  private async runPageTools(): Promise<void> {
    const { tools } = this.getOptions();
    const { signal } = this.stopper;
    const replace = (change: (part: MessagePart) => MessagePart): void => {
      this.answer = { ...this.answer, parts: this.answer.parts.map(change) };
    };
    replace(
      (part) => (part.state === 'approval-requested' && this.decisions.get(String(part.toolCallId))?.(part)) || part,
    );
    const due = lastCalls(this.answer).filter((part) => isDue(part, tools));
    this.hasResultsToSend = due.length > 0 || this.decisions.size > 0;
    this.decisions.clear();
    if (due.length) this.callbacks.onStep();
    const running = due.map(async (call) => {
      const result = await runTool(call, tools!, signal);
      if (signal.aborted) return;
      replace((part) => (part === call ? result : part));
      this.callbacks.onStep();
    });
    await Promise.race([Promise.all(running), new Promise((resolve) => signal.addEventListener('abort', resolve))]);
  }
}
