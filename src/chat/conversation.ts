import type { ActionReply } from '../blocks/base/definition.js';
import type { OutkitError } from '../core/errors.js';
import type { ContentBlock } from '../core/types.js';
import type { Ending } from '../markdown/nodes.js';
import { createId, emptyAnswer } from '../message/message.js';
import { Projection } from '../message/projection/projection.js';
import { toolNameOf, withDecision } from '../message/tool-part.js';
import type { DataPart } from '../protocols/events.js';
import { actionMessage } from './action.js';
import { canGoOn, endsInText, mapCalls, openApprovals, throughLastApproval, withoutOpenCalls } from './calls.js';
import { isOffered } from './formats/built-in.js';
import type { Offer } from './formats/format.js';
import { giveUp, withAnswers } from './interrupts.js';
import {
  endingOfMessage,
  filesOf,
  isFinal,
  plainCopy,
  readMessages,
  userMessage,
  type ChatFile,
  type ConversationMessage,
} from './message.js';
import { Outbox } from './outbox.js';
import { pageToolNamed } from './page-tools.js';
import { SurfaceJoiner } from './surfaces.js';
import { INTERRUPTED, isCutOff, Turn, type Opening, type TurnOptions } from './turn.js';
import { addVersion, showVersion } from './versions.js';

/** `ready`, `submitted` until the answer's first part, `streaming` or `error`, as in the AI SDK. */
export type ChatStatus = 'ready' | 'submitted' | 'streaming' | 'error';

/** The settings of a `Conversation`. `<outkit-chat>` has a property for each. */
export type ConversationOptions = TurnOptions;

/** How a `Conversation` tells of its progress. */
export interface ConversationListener {
  /** The list of messages or the status has changed. */
  onChange?(): void;
  /** Only the answer that is arriving has changed. This fires for every chunk. */
  onProgress?(): void;
  /** A user's turn has begun. */
  onSend?(message: ConversationMessage): void;
  /** A turn has ended without failing or being stopped. */
  onComplete?(message: ConversationMessage): void;
  /** A request has failed. */
  onError?(error: OutkitError): void;
  /** The server has sent application data beside an answer. */
  onData?(part: DataPart): void;
}

type Messages = readonly ConversationMessage[];

const SUBMIT = { trigger: 'submit-message' } as const;

/** A conversation with a model, without any DOM. Each method that starts a turn resolves when the turn ends, however it does. */
export class Conversation {
  /** Sent with each request. */
  id = createId();
  /** Whether an answer is awaited or arriving, or the last one failed. */
  status: ChatStatus = 'ready';
  /** The messages as of the last `onChange`, so without the newest chunks of an arriving answer. */
  shown: Messages = [];
  /** @internal */
  readonly outbox = new Outbox();
  /** While it is set, the last message is its answer. */
  private turn?: Turn;
  /** By a message's list of parts, which keeps its identity when only the notes on the message change. */
  private readonly knownBlocks = new WeakMap<object, { ending: Ending; blocks: ContentBlock[] }>();
  private readonly surfaces = new SurfaceJoiner();

  /** `options` is read for each request, so it can be changed at any time. */
  constructor(
    /** The settings for the next request. */
    public options: ConversationOptions = {},
    private readonly listener: ConversationListener = {},
  ) {}

  /** A copy, as plain JSON. Setting it ends the turn in progress. */
  get messages(): ConversationMessage[] {
    return plainCopy(this.turn ? this.shown.with(-1, this.turn.message) : [...this.shown]);
  }
  set messages(messages: readonly unknown[]) {
    const read = readMessages(plainCopy(messages));
    this.outbox.clear();
    this.detach();
    this.commit(read);
  }

  /** Whether a turn is in progress. */
  get isBusy(): boolean {
    return !!this.turn;
  }

  /** A step limit was reached, and the model can go on from the results it has. */
  get canContinue(): boolean {
    const last = this.shown.at(-1);
    if (this.turn || !last || last.status || isFinal(last) || !this.offers('continue')) return false;
    return canGoOn(last) && !endsInText(last, (call) => !!pageToolNamed(this.options.tools, toolNameOf(call)));
  }

  /** Whether the backend has a use for this button. */
  offers(offer: Offer): boolean {
    return isOffered(offer, this.options);
  }

  /** The blocks that show the message at `index`. */
  blocksAt(index: number): ContentBlock[] {
    return this.surfaces.join(this.shown, index, (at) => this.ownBlocksAt(at));
  }

  /**
   * Sends a user's message, and stops any answer in progress first. A `label` is shown in place of the text, and is not
   * sent.
   */
  async send(text: string, files: readonly ChatFile[] = [], label?: string): Promise<void> {
    if (!text.trim() && !files.length) return;
    const sent = text.trim() ? this.outbox.withContexts(text) : text;
    await this.submit(userMessage(sent, files, sent === text ? label : label || text));
  }

  /** Sends what the reader did in an A2UI surface as the next turn. */
  act(action: ActionReply): Promise<void> {
    return this.submit(actionMessage(action));
  }

  /** Sends a turn that an app has asked for. Unlike `send`, it lets an answer in progress end first. @internal */
  sendNext(text: string): void {
    this.outbox.waiting.push(text);
    this.sendWaiting();
  }

  /** Sends another version of a user's message, with the same files. A label that is left as it was keeps its text. */
  async edit(id: string, text: string): Promise<void> {
    this.stop();
    const { index, message } = this.find(id);
    const edited = text === message.label ? { ...message, id: createId() } : userMessage(text, filesOf(message));
    const answer = this.nextAnswer();
    await this.ask(addVersion(this.shown, index, edited), answer);
  }

  /** Asks for another version of an answer, by default the last. */
  async regenerate(id = this.shown.at(-1)?.id ?? ''): Promise<void> {
    const { index, message } = this.find(id);
    if (message.role !== 'assistant') throw new RangeError(`The message "${id}" is no answer.`);
    this.stop();
    const answer = this.nextAnswer();
    await this.start(addVersion(this.shown, index, answer), { trigger: 'regenerate-message', messageId: id });
  }

  /** Asks again, and replaces the last answer. A failed one keeps its steps up to the last approved call. */
  async retry(): Promise<void> {
    this.stop();
    const { shown } = this;
    const last = shown.at(-1);
    if (!last) return;
    if (last.role !== 'assistant') return this.start([...shown, emptyAnswer()], SUBMIT);
    if (last.status === 'failed') {
      if (last.continuesAt) return this.start(shown, 'continue');
      const kept = withoutOpenCalls({ ...last, parts: throughLastApproval(last.parts) });
      if (canGoOn(kept)) return this.start(shown.with(-1, kept), 'continue');
    }
    await this.start(shown.with(-1, { ...this.nextAnswer(), versions: last.versions }), {
      trigger: 'regenerate-message',
    });
  }

  /** Lets the model go on after a step limit. */
  async continue(): Promise<void> {
    if (this.canContinue) await this.start(this.shown, 'continue');
  }

  /** Answers a tool call's request for approval. The model goes on once every request has its answer. */
  async decide(toolCallId: string, approved: boolean, reason?: string): Promise<void> {
    if (this.turn) return this.turn.decide(toolCallId, approved, reason);
    const last = this.shown.at(-1);
    const asking = openApprovals(last?.parts ?? []).find((call) => call.toolCallId === toolCallId);
    if (!last || !asking) return;
    const decided = mapCalls(last, (call) => (call === asking ? withDecision(call, approved, reason) : call));
    await this.start(this.shown.with(-1, decided), 'continue');
  }

  /** Answers an interrupt of the last message: with a boolean for an approval, and else with the input. */
  async answer(interruptId: string, answer: unknown): Promise<void> {
    if (this.turn) return this.turn.answerInterrupt(interruptId, answer);
    const last = this.shown.at(-1);
    const answered = last && withAnswers(last, new Map([[interruptId, answer]]));
    if (answered && answered !== last) await this.start(this.shown.with(-1, answered), 'continue');
  }

  /** Deals with an answer that a reload cut off: picks it up with the `resume` option, and else marks it as failed. */
  async recover(): Promise<void> {
    const last = this.shown.at(-1);
    if (this.turn || !last) return;
    // Leaving a page fails its requests, and that failure may be the last thing stored.
    const mayBeRunning = last.status === 'streaming' || (!last.parts.length && isCutOff(last.error));
    if (this.options.resume && last.role === 'user') await this.start([...this.shown, emptyAnswer()], 'reconnect');
    else if (this.options.resume && mayBeRunning) await this.start(this.shown, 'reconnect');
    else if (last.status === 'streaming') {
      const error = { kind: 'truncated', message: INTERRUPTED };
      this.commit(this.shown.with(-1, { ...last, status: 'failed', error, continuesAt: undefined }));
    }
  }

  /** Ends the answer, and keeps what arrived. */
  stop(): void {
    const { turn } = this;
    if (!turn) return;
    this.turn = undefined;
    this.endTurn(turn, turn.stop());
  }

  /** Stops reading an answer but leaves it running on its server, for `recover()` to pick up. */
  detach(): void {
    const { turn } = this;
    if (!turn) return;
    // It is read first, because ending the stream cancels calls that go on running on the server.
    const { message } = turn;
    this.turn = undefined;
    this.outbox.clear();
    turn.abandon();
    this.commit(this.shown.with(-1, message));
  }

  /** Starts a new conversation, with a new id. */
  clear(): void {
    this.stop();
    this.id = createId();
    this.outbox.clear();
    this.commit([]);
  }

  /** Switches to another version of an edited or regenerated message, with all that followed it. */
  showVersion(id: string, version: number): void {
    this.stop();
    this.commit(showVersion(this.shown, this.find(id).index, version));
  }

  /** Notes the reader's rating of an answer. */
  rate(id: string, feedback: ConversationMessage['feedback']): void {
    const { index, message } = this.find(id);
    this.commit(this.shown.with(index, { ...message, feedback }));
  }

  /** Notes what the reader has entered in the block at `place` of the message at `index`, which may still be arriving. */
  keepInput(index: number, place: string, value: unknown): void {
    const message = this.shown[index];
    if (!message) throw new RangeError(`There is no message at ${index}.`);
    const inputs = { ...message.inputs, [place]: value };
    const turn = index === this.shown.length - 1 ? this.turn : undefined;
    turn?.keepInputs(inputs);
    this.commit(this.shown.with(index, turn?.message ?? { ...message, inputs }));
  }

  private ownBlocksAt(index: number): ContentBlock[] {
    const message = this.shown[index];
    if (!message) throw new RangeError(`There is no message at ${index}.`);
    const turn = index === this.shown.length - 1 ? this.turn : undefined;
    return turn?.blocks ?? this.blocksOf(message, turn?.projection);
  }

  private find(id: string): { index: number; message: ConversationMessage } {
    const index = this.shown.findLastIndex((message) => message.id === id);
    const message = this.shown[index];
    if (!message) throw new RangeError(`There is no message "${id}".`);
    return { index, message };
  }

  /** `projection` is one that has already read the message, if there is one. */
  private blocksOf(message: ConversationMessage, projection?: Projection): ContentBlock[] {
    const ending = endingOfMessage(message);
    const known = this.knownBlocks.get(message.parts);
    if (known?.ending === ending) return known.blocks;
    const blocks = (projection ?? new Projection(this.options.options)).blocksOf(message.parts, ending);
    this.knownBlocks.set(message.parts, { ending, blocks });
    return blocks;
  }

  /** An empty answer. It takes the place of whatever the last one still asks, which is given up. */
  private nextAnswer(): ConversationMessage {
    const last = this.shown.at(-1);
    if (!last) return emptyAnswer();
    const { closed, givenUp } = giveUp(last);
    this.shown = this.shown.with(-1, closed);
    return { ...emptyAnswer(), givenUp };
  }

  private async submit(question: ConversationMessage): Promise<void> {
    this.stop();
    const answer = this.nextAnswer();
    const last = this.shown.at(-1);
    const earlier = last ? this.shown.with(-1, withoutOpenCalls(last)) : [];
    await this.ask([...earlier, question], answer);
  }

  private ask(messages: Messages, answer: ConversationMessage): Promise<void> {
    const turn = this.start([...messages, answer], SUBMIT);
    const question = messages.at(-1);
    if (question) this.listener.onSend?.(plainCopy(question));
    return turn;
  }

  /** The last of `messages` is the answer to work on. */
  private async start(messages: Messages, opening: Opening): Promise<void> {
    const answer = messages.at(-1) ?? emptyAnswer();
    const turn: Turn = new Turn(
      { ...answer, status: 'streaming', error: undefined },
      {
        chatId: this.id,
        earlier: messages.slice(0, -1),
        getOptions: () => this.options,
        onChunk: () => this.showChunk(turn),
        onStage: () => this.showStage(turn),
        onData: (part) => this.listener.onData?.(part),
      },
    );
    this.turn = turn;
    this.shown = messages;
    const ended = await turn.complete(opening).catch((error) => {
      if (this.turn === turn) this.stop();
      throw error;
    });
    if (this.turn !== turn) return;
    this.turn = undefined;
    this.endTurn(turn, ended);
    if (turn.error) this.listener.onError?.(turn.error);
    else this.listener.onComplete?.(plainCopy(ended));
  }

  /** The first chunk that shows something changes the status. The others change the answer alone. */
  private showChunk(turn: Turn): void {
    if (this.status === 'submitted' && turn.blocks?.length) this.showStage(turn);
    else this.listener.onProgress?.();
  }

  private showStage(turn: Turn): void {
    if (this.turn === turn) this.commit(this.shown.with(-1, turn.message));
  }

  private endTurn(turn: Turn, answer: ConversationMessage): void {
    // Its blocks are made now, while the projection that has read it is still at hand.
    this.blocksOf(answer, turn.projection);
    this.commit(this.shown.with(-1, answer));
    // By then the turn's listeners have been told, and whatever stopped it has started its own.
    queueMicrotask(() => this.sendWaiting());
  }

  private sendWaiting(): void {
    const text = this.turn ? undefined : this.outbox.waiting.shift();
    if (text) void this.send(text);
  }

  private commit(messages: Messages): void {
    const last = messages.at(-1);
    this.shown = messages;
    if (this.turn) this.status = last?.parts.length ? 'streaming' : 'submitted';
    else this.status = last?.status === 'failed' ? 'error' : 'ready';
    this.listener.onChange?.();
  }
}
