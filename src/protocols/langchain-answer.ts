// LangChain messages as one answer. A server may send the same message as deltas, as the text so far, and whole.
import { continues, copyFrom, tryParse } from '../core/values.js';
import type { EmitEvent, FinishReason, ProviderMetadata } from './events.js';
import { asText } from './fields.js';
import type { LangChainMessage } from './langchain-message.js';
import type { ReaderContext } from './protocol.js';

const KINDS = ['reasoning', 'text'] as const;

/** What has been shown of one message of the model. */
interface Shown {
  id: string;
  text: string;
  reasoning: string;
  /** The stream mode that brings its pieces. Another mode's pieces are the same again. */
  mode?: string;
  isChunked: boolean;
  /** The modes that have brought it whole. */
  wholeIn: Set<string>;
  /** By their index, with as much of the input as has been passed on. */
  calls: Map<unknown, { id: string; args: string }>;
  usage: { inputTokens: number; outputTokens: number };
}

/** Text with another `itemId` stands apart, and a later request tells by it what the conversation already holds. */
const metadataOf = (itemId?: string): ProviderMetadata | undefined => (itemId ? { langchain: { itemId } } : undefined);

export class LangChainAnswer {
  /** Why the model stopped last. */
  finishReason?: FinishReason;
  private readonly byId = new Map<string, Shown>();
  private readonly byText = new Map<string, Shown>();
  /** The messages that have come only in pieces. */
  private readonly unfinished = new Set<Shown>();
  private readonly calls = new Map<string, 'arriving' | 'whole' | 'answered'>();
  private readonly openCalls = new Set<string>();
  private readonly files = new Set<string>();
  private readonly usage = { inputTokens: 0, outputTokens: 0 };
  private latest?: Shown;

  constructor(
    private readonly emit: EmitEvent,
    private readonly context: ReaderContext = {},
  ) {}

  /** The next piece of a message, or all of a new one. */
  addDelta(message: LangChainMessage, mode = ''): void {
    if (message.role !== 'ai') return this.addResult(message);
    const shown = this.piecesOf(message, mode);
    if (!shown) return;
    if (shown.isChunked && !message.isChunk) return this.complete(shown, message, mode);
    shown.isChunked = message.isChunk;
    for (const kind of KINDS) this.write(shown, kind, message[kind]);
    for (const chunk of message.callChunks) this.writeCall(shown, chunk, () => chunk.args);
    if (!message.callChunks.length) this.addCalls(shown, message);
    this.addRest(shown, message, { inputTokens: 0, outputTokens: 0 });
  }

  /** A message as far as it has come. */
  addPartial(message: LangChainMessage, mode: string): void {
    if (message.role !== 'ai') return;
    const shown = this.piecesOf(message, mode);
    if (!shown) return;
    this.catchUp(shown, message);
    for (const chunk of message.callChunks)
      this.writeCall(shown, chunk, (before) => copyFrom(chunk.args, before.length));
    // Python sends no pieces of input here, only its best reading of them.
    if (!message.callChunks.length) this.addCalls(shown, message, 'arriving');
    this.addRest(shown, message, shown.usage);
  }

  /** Whole messages, which may be a whole thread. The answer is what follows the user's last words, and is new. */
  addWhole(messages: readonly LangChainMessage[], mode = ''): void {
    const start = messages.findLastIndex(({ role }) => role === 'human') + 1;
    for (const message of messages.slice(start)) {
      if (message.id && this.context.knownIds?.has(message.id) && !this.byId.has(message.id)) continue;
      if (message.role === 'ai') this.complete(this.wholeOf(message, mode), message, mode);
      else this.addResult(message);
    }
  }

  private begin(id = `message-${this.byId.size}`): Shown {
    const usage = { inputTokens: 0, outputTokens: 0 };
    const shown = {
      id,
      text: '',
      reasoning: '',
      isChunked: false,
      wholeIn: new Set<string>(),
      calls: new Map(),
      usage,
    };
    this.byId.set(id, shown);
    this.unfinished.add(shown);
    this.latest = shown;
    // A call that still waits, for the page perhaps, keeps its step open.
    if (!this.openCalls.size) this.emit({ type: 'break' });
    return shown;
  }

  /** The message that a piece adds to, unless it has that piece already. */
  private piecesOf({ id }: LangChainMessage, mode: string): Shown | undefined {
    const known = id ? this.byId.get(id) : this.latest;
    const shown = known && (id || this.unfinished.has(known)) ? known : this.begin(id);
    shown.mode ??= mode;
    return shown.mode === mode && !shown.wholeIn.size ? shown : undefined;
  }

  /** A message may get its id late, or a new one from the node that returns it. Its text then tells that it is the same. */
  private wholeOf({ id, text, calls }: LangChainMessage, mode: string): Shown {
    const known = id ? this.byId.get(id) : undefined;
    if (known) return known;
    const alike = [...this.unfinished].find((shown) => shown.text === text) ?? this.byText.get(text);
    const hasNewCall = calls.some((call) => call.id && !this.calls.has(call.id));
    if (!alike || hasNewCall || (id && alike.wholeIn.has(mode))) return this.begin(id);
    if (id) this.byId.set(id, alike);
    return alike;
  }

  private complete(shown: Shown, message: LangChainMessage, mode: string): void {
    this.catchUp(shown, message);
    this.addCalls(shown, message);
    if (!shown.wholeIn.size) this.addRest(shown, message, shown.usage);
    shown.wholeIn.add(mode);
    this.unfinished.delete(shown);
    this.byText.set(shown.text, shown);
  }

  private catchUp(shown: Shown, message: LangChainMessage): void {
    for (const kind of KINDS) {
      if (continues(message[kind], shown[kind])) this.write(shown, kind, copyFrom(message[kind], shown[kind].length));
    }
  }

  private write(shown: Shown, type: (typeof KINDS)[number], text: string): void {
    if (!text) return;
    shown[type] += text;
    this.emit({ type, text, id: shown.id, providerMetadata: metadataOf(shown.id) });
  }

  private writeCall(shown: Shown, chunk: LangChainMessage['callChunks'][0], addedTo: (args: string) => string): void {
    const known = shown.calls.get(chunk.index);
    const id = chunk.id ?? known?.id ?? `${shown.id}-${shown.calls.size}`;
    const call = known?.id === id ? known : { id, args: '' };
    shown.calls.set(chunk.index, call);
    if (!this.openCall(shown, id)) return;
    const inputDelta = addedTo(call.args);
    call.args += inputDelta;
    this.emit({ type: 'tool', id, name: chunk.name, inputDelta, providerMetadata: metadataOf(shown.id) });
  }

  private addCalls(shown: Shown, { calls }: LangChainMessage, stage: 'arriving' | 'whole' = 'whole'): void {
    calls.forEach(({ name, input, id: ownId }, index) => {
      const id = ownId ?? `${shown.id}-${index}`;
      if (!this.openCall(shown, id)) return;
      this.calls.set(id, stage);
      const state = stage === 'whole' ? 'input-available' : undefined;
      this.emit({ type: 'tool', id, name, input, state, providerMetadata: metadataOf(shown.id) });
    });
  }

  /** Returns whether the call can take more input. Text that comes after it is to stand after it. */
  private openCall(shown: Shown, id: string): boolean {
    if (!this.calls.has(id)) {
      for (const kind of KINDS) this.emit({ type: 'part-end', kind, id: shown.id });
      this.calls.set(id, 'arriving');
      this.openCalls.add(id);
    }
    return this.calls.get(id) === 'arriving';
  }

  private addResult({ id, result, text }: LangChainMessage): void {
    if (!result || this.calls.get(result.callId) === 'answered') return;
    const { callId, name, content, isError } = result;
    if (!this.calls.has(callId) && this.context.closedCallIds?.has(callId)) return;
    this.calls.set(callId, 'answered');
    this.openCalls.delete(callId);
    this.latest = undefined;
    const call = { type: 'tool', id: callId, name, providerMetadata: metadataOf(id) } as const;
    if (isError) this.emit({ ...call, state: 'output-error', error: text });
    else this.emit({ ...call, state: 'output-available', output: tryParse(asText(content)) ?? content });
  }

  /** `counted` are the tokens in the message's usage that have been reported before. */
  private addRest(shown: Shown, { extras, usage, finishReason }: LangChainMessage, counted: Shown['usage']): void {
    for (const extra of extras) {
      if (extra.type === 'source' || !this.files.has(extra.url)) this.emit(extra);
      if (extra.type === 'file') this.files.add(extra.url);
    }
    this.finishReason = finishReason ?? this.finishReason;
    const counts = { inputTokens: usage.input_tokens, outputTokens: usage.output_tokens };
    for (const name of ['inputTokens', 'outputTokens'] as const) {
      const added = Number(counts[name]) - counted[name];
      if (!(added > 0)) continue;
      shown.usage[name] += added;
      this.usage[name] += added;
      this.emit({ type: 'usage', usage: { ...this.usage }, total: true });
    }
  }
}
