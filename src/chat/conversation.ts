import type { OutkitError } from '../core/errors.js';
import type { ContentBlock } from '../core/types.js';
import type { DataPart } from '../protocols/parts.js';
import {
  createId,
  filesOf,
  isFinal,
  plainCopy,
  readMessages,
  userMessage,
  type ChatFile,
  type ChatMessage,
} from './message.js';
import { blocksOfMessage } from './replay.js';
import { abandoned, canGoOn, throughLastApproval, withDecision } from './tool-parts.js';
import { INTERRUPTED, isCutOff, Turn, type Opening, type TurnOptions } from './turn.js';
import { addVersion, showVersion } from './versions.js';

/** `submitted` until the answer's first part, as in the AI SDK. */
export type ChatStatus = 'ready' | 'submitted' | 'streaming' | 'error';

export type ConversationOptions = TurnOptions;

export interface ConversationListener {
  /** The list of messages or the status has changed. */
  onChange?(): void;
  /** Only the answer that is arriving has changed. This fires for every chunk. */
  onProgress?(): void;
  onSend?(message: ChatMessage): void;
  /** A turn has ended without failing or being stopped. */
  onComplete?(message: ChatMessage): void;
  onError?(error: OutkitError): void;
  onData?(part: DataPart): void;
}

const SUBMIT = { trigger: 'submit-message' } as const;
const emptyAnswer = (): ChatMessage => ({ id: createId(), role: 'assistant', parts: [], status: 'streaming' });

/** A conversation with a model, without any DOM. Each method that starts a turn resolves when the turn ends, however it does. */
export class Conversation {
  /** Sent with each request. */
  id = createId();
  status: ChatStatus = 'ready';
  /** The messages as of the last `onChange`, so without the newest chunks of an arriving answer. */
  shown: readonly ChatMessage[] = [];
  private turn?: Turn;
  private readonly knownBlocks = new WeakMap<object, ContentBlock[]>();

  /** `options` is read for each request, so it can be changed at any time. */
  constructor(
    public options: ConversationOptions = {},
    private readonly listener: ConversationListener = {},
  ) {}

  /** A copy, as plain JSON. Setting it ends the turn in progress. */
  get messages(): ChatMessage[] {
    return plainCopy(this.turn ? this.shown.with(-1, this.turn.message) : [...this.shown]);
  }
  set messages(messages: readonly unknown[]) {
    const read = readMessages(plainCopy(messages));
    this.detach();
    this.commit(read);
  }

  get isBusy(): boolean {
    return !!this.turn;
  }

  /** A step limit was reached, and the model can go on from the results it has. */
  get canContinue(): boolean {
    const last = this.shown.at(-1);
    return !this.turn && !!last && !last.status && !isFinal(last) && canGoOn(last);
  }

  blocksAt(index: number): ContentBlock[] {
    const message = this.shown[index]!;
    const blocks = (index === this.shown.length - 1 && this.turn?.blocks) || this.knownBlocks.get(message.parts);
    if (blocks) return blocks;
    const made = blocksOfMessage(message, this.options.options);
    this.knownBlocks.set(message.parts, made);
    return made;
  }

  /** Stops any answer in progress first. */
  async send(text: string, files: readonly ChatFile[] = []): Promise<void> {
    if (!text.trim() && !files.length) return;
    this.stop();
    const last = this.shown.at(-1);
    const before = last ? this.shown.with(-1, { ...last, parts: last.parts.map(abandoned) }) : [];
    await this.ask([...before, userMessage(text, files)]);
  }

  /** Sends another version of a user's message, with the same files. */
  async edit(id: string, text: string): Promise<void> {
    this.stop();
    const index = this.indexOf(id);
    await this.ask(addVersion(this.shown, index, userMessage(text, filesOf(this.shown[index]!))));
  }

  /** Asks for another version of an answer, by default the last. */
  async regenerate(id = this.shown.at(-1)?.id ?? ''): Promise<void> {
    const index = this.indexOf(id);
    if (this.shown[index]!.role !== 'assistant') throw new RangeError(`The message "${id}" is no answer.`);
    this.stop();
    await this.start(addVersion(this.shown, index, emptyAnswer()), { trigger: 'regenerate-message', messageId: id });
  }

  /** Asks again, and replaces the last answer. A failed one keeps its steps up to the last approved call. */
  async retry(): Promise<void> {
    this.stop();
    const last = this.shown.at(-1);
    if (last?.role !== 'assistant') return last && this.start([...this.shown, emptyAnswer()], SUBMIT);
    if (last.status === 'failed' && last.continuesAt) return this.start(this.shown, 'continue');
    const kept = { ...last, parts: throughLastApproval(last.parts).map(abandoned) };
    if (last.status === 'failed' && canGoOn(kept)) return this.start(this.shown.with(-1, kept), 'continue');
    await this.start(this.shown.with(-1, { ...emptyAnswer(), versions: last.versions }), {
      trigger: 'regenerate-message',
    });
  }

  async continue(): Promise<void> {
    if (this.canContinue) await this.start(this.shown, 'continue');
  }

  /** Answers a tool call's request for approval. The model goes on once every request has its answer. */
  async decide(toolCallId: string, approved: boolean, reason?: string): Promise<void> {
    if (this.turn) return this.turn.decide(toolCallId, approved, reason);
    const last = this.shown.at(-1);
    const index =
      last?.parts.findIndex((part) => part.toolCallId === toolCallId && part.state === 'approval-requested') ?? -1;
    if (!last || index < 0) return;
    const parts = last.parts.with(index, withDecision(last.parts[index]!, approved, reason));
    await this.start(this.shown.with(-1, { ...last, parts }), 'continue');
  }

  /** Deals with an answer that a reload cut off: picks it up with the `resume` option, and else marks it as failed. */
  async recover(): Promise<void> {
    const last = this.shown.at(-1);
    if (this.turn || !last) return;
    // Leaving a page fails its requests, and that failure may be the last thing stored.
    const mayRun = last.status === 'streaming' || (!last.parts.length && isCutOff(last.error));
    if (this.options.resume && last.role === 'user') await this.start([...this.shown, emptyAnswer()], 'reconnect');
    else if (this.options.resume && mayRun) await this.start(this.shown, 'reconnect');
    else if (last.status === 'streaming') {
      const error = { kind: 'truncated', message: INTERRUPTED };
      this.commit(this.shown.with(-1, { ...last, status: 'failed', error, continuesAt: undefined }));
    }
  }

  stop(): void {
    const { turn } = this;
    this.turn = undefined;
    if (turn) this.commit(this.shown.with(-1, turn.stop()));
  }

  /** Stops reading an answer but leaves it running on its server, for `recover()` to pick up. */
  detach(): void {
    const { turn, messages } = this;
    this.turn = undefined;
    turn?.abandon();
    if (turn) this.commit(this.shown.with(-1, messages.at(-1)!));
  }

  /** Starts a new conversation, with a new id. */
  clear(): void {
    this.stop();
    this.id = createId();
    this.commit([]);
  }

  showVersion(id: string, version: number): void {
    this.stop();
    this.commit(showVersion(this.shown, this.indexOf(id), version));
  }

  rate(id: string, feedback: ChatMessage['feedback']): void {
    const index = this.indexOf(id);
    this.commit(this.shown.with(index, { ...this.shown[index]!, feedback }));
  }

  private indexOf(id: string): number {
    const index = this.shown.findLastIndex((message) => message.id === id);
    if (index < 0) throw new RangeError(`There is no message "${id}".`);
    return index;
  }

  private ask(messages: ChatMessage[]): Promise<void> {
    const turn = this.start([...messages, emptyAnswer()], SUBMIT);
    this.listener.onSend?.(plainCopy(messages.at(-1)!));
    return turn;
  }

  /** The last of `messages` is the answer to work on. */
  private async start(messages: readonly ChatMessage[], opening: Opening): Promise<void> {
    const { listener } = this;
    const onStep = (): void => void (this.turn === turn && this.commit(this.shown.with(-1, turn.message)));
    const onChange = (): void =>
      this.status === 'submitted' && turn.blocks?.length ? onStep() : listener.onProgress?.();
    const onData = (part: DataPart): void => listener.onData?.(part);
    const answer: ChatMessage = { ...messages.at(-1)!, status: 'streaming', error: undefined };
    const turn: Turn = new Turn(answer, { id: this.id, messages: messages.slice(0, -1) }, () => this.options, {
      onChange,
      onData,
      onStep,
    });
    this.turn = turn;
    this.shown = messages;
    const ended = await turn.run(opening).catch((error) => {
      if (this.turn === turn) this.stop();
      throw error;
    });
    if (this.turn !== turn) return;
    this.turn = undefined;
    this.commit(this.shown.with(-1, { ...ended, parts: [...ended.parts] }));
    if (turn.error) listener.onError?.(turn.error);
    else listener.onComplete?.(plainCopy(ended));
  }

  private commit(messages: readonly ChatMessage[]): void {
    const last = messages.at(-1);
    this.shown = messages;
    if (this.turn) this.status = last?.parts.length ? 'streaming' : 'submitted';
    else this.status = last?.status === 'failed' ? 'error' : 'ready';
    this.listener.onChange?.();
  }
}
