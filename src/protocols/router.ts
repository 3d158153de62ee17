import { OutkitError } from '../core/errors.js';
import { excerpt, isRecord, tryParse } from '../core/values.js';
import { reportedError } from '../transport/server-sentence.js';
import { PROTOCOLS } from './built-in.js';
import type { AnswerEvent, EmitEvent, FinishReason } from './events.js';
import { asRecord, asText } from './fields.js';
import { a2uiProtocol } from './lazy.js';
import { outkitProtocol } from './outkit.js';
import { ownJsonProtocol } from './own-json.js';
import type { AnyProtocol, LazyProtocol, Payload, PayloadReader, ReaderContext } from './protocol.js';
import { plainTextProtocol, tokenProtocol } from './text.js';
import { isContent, UnreadPayloads } from './unread.js';

export interface ProtocolOptions {
  /** Forces a protocol, by name or as your own. By default it is detected. */
  protocol?: string | AnyProtocol;
  /** Your own protocols, which detection tries before the built-in ones. */
  protocols?: readonly AnyProtocol[];
  /** Where the text is in each JSON event, such as `data.piece`. It wins over every protocol and every other key. */
  textPath?: string;
  /**
   * Handed to the protocol's reader. A chat sets it.
   * @internal
   */
  readerContext?: ReaderContext;
}

interface Framed {
  /** The SSE event name. */
  name?: string;
  /** The payload is what was left when the body closed in mid-line. */
  mayBeHalf?: boolean;
}

const OPENS_AS_OBJECT = /^\s*\{/;
const OPENS_AS_OBJECT_OR_LIST = /^\s*(\{|\[\s*\{)/;

/** Most backends report a failure in one of these two shapes, whatever their protocol. */
function isErrorPayload({ type, error, choices, object }: Payload['json']): boolean {
  return type === 'error' || (!!error && !type && !choices && !object);
}

/** Finds the protocol of one stream, gives it each payload, and knows whether the stream may end. */
export class ProtocolRouter {
  protocol?: AnyProtocol;
  /** The protocol, while its reader has yet to load. Payloads wait until `catchUp`. */
  awaited?: LazyProtocol;
  /** The protocol allows the body to close here. */
  mayClose = false;
  /** The input has an end of its own, which can be waited for. */
  willClose = false;
  /** The answer adds to a message that has content, so it need bring none of its own. */
  mayBeEmpty = false;
  private read?: PayloadReader;
  private readonly waiting: (Framed & { data: string })[] = [];
  private wasCut = false;
  private finishReason?: FinishReason;
  /** A payload has been a JSON object, so a broken one is lost text rather than another kind of payload. */
  private speaksJson = false;
  /** The payloads so far, until one of them brings content. */
  private unread?: UnreadPayloads;
  /** Neither the page nor a header has named the protocol. */
  private isGuess = true;
  private readonly known: readonly AnyProtocol[];

  constructor(
    private readonly emit: EmitEvent,
    readonly options: ProtocolOptions,
  ) {
    this.known = [...(options.protocols ?? []), ...PROTOCOLS];
    this.unread = new UnreadPayloads(options.textPath);
  }

  /** Chooses the protocol that the options force or a header names, if there is one. */
  prepare(headers?: Headers): void {
    if (this.protocol || this.options.textPath) return;
    const chosen = this.forcedProtocol() ?? this.known.find(({ header }) => header && headers?.has(header));
    if (!chosen) return;
    this.isGuess = false;
    this.use(chosen);
  }

  use(protocol: AnyProtocol): void {
    this.protocol = protocol;
    // A page's own protocol is trusted to know its stream.
    if (!PROTOCOLS.includes(protocol)) this.unread = undefined;
    this.read = protocol.createReader?.((event) => this.forward(event), this.options.readerContext);
    this.awaited = !this.read && 'load' in protocol ? protocol : undefined;
  }

  /** Reads the payloads that have waited for the reader, which has now loaded. */
  catchUp(): void {
    if (this.awaited) this.use(this.awaited);
    for (const { data, ...framed } of this.waiting.splice(0)) this.route(data, framed);
    if (this.wasCut) this.noteCutPayload();
  }

  detect(payload: Payload): AnyProtocol | undefined {
    return this.options.textPath ? undefined : this.known.find((protocol) => protocol.detect(payload));
  }

  route(data: string, { name = '', mayBeHalf = false }: Framed = {}): void {
    if (this.awaited) return void this.waiting.push({ data, name, mayBeHalf });
    if (this.protocol === plainTextProtocol) return this.read?.({ data, json: {}, name });
    if (data.trim() === '[DONE]') {
      this.settle({ hasEnded: true });
      return this.emit({ type: 'end' });
    }
    const parsed = OPENS_AS_OBJECT.test(data) ? tryParse(data) : undefined;
    const payload = { data, json: asRecord(parsed), name };
    if (name === 'error') throw reportedError(payload.json.errorText ?? tryParse(data) ?? data);
    this.rejectFailure(payload);
    const isJson = isRecord(parsed);
    if (!isJson && !mayBeHalf) this.rejectDamaged(data);
    this.speaksJson ||= isJson;

    // A server may put A2UI messages between the events of any protocol.
    const isSurfaceMessage = /^v\d/.test(asText(payload.json.version)) && a2uiProtocol.detect(payload);
    if (isSurfaceMessage && this.protocol && this.protocol !== a2uiProtocol)
      return this.forward({ type: 'data', name: 'a2ui', data: parsed });

    if (!this.protocol) {
      // Half a payload tells nothing of its protocol. As block JSON it shows what it can, and is cut off.
      const isHalfJson = mayBeHalf && !isJson && OPENS_AS_OBJECT_OR_LIST.test(data);
      const found = isHalfJson ? outkitProtocol : this.detect(payload);
      if (found) this.use(found);
    }
    if (this.awaited) this.waiting.push({ data, name, mayBeHalf });
    else if (this.unread && (isJson || !mayBeHalf || !this.protocol)) this.readWatched(payload, this.unread);
    else this.read?.(payload);
  }

  /** The body has closed inside a payload. Where there is no end marker, only this shows an answer to be cut off. */
  noteCutPayload(): void {
    this.wasCut = true;
    if (this.protocol?.endsAtClose) this.mayClose = false;
  }

  /** No more payloads come. If none has brought content, this reads what may yet be text, or throws. */
  settle({ hasEnded = this.mayClose } = {}): void {
    const { unread, protocol, finishReason = 'stop' } = this;
    const payloads = this.isGuess ? unread?.lastResort() : undefined;
    if (payloads) return this.readAsOwnJson(payloads);
    const hasExcuse = this.mayBeEmpty || (finishReason !== 'stop' && finishReason !== 'other');
    if (this.awaited || (protocol && hasExcuse)) return;
    const error = unread?.error({ evenWithoutWords: !protocol, onlyForeign: !hasEnded });
    if (error) throw error;
  }

  /** Home-made streams open with words that protocols use too, such as `start`, so a guess holds only once it has content. */
  private readWatched(payload: Payload, unread: UnreadPayloads): void {
    unread.add(payload, { isForeign: !this.protocol?.detect(payload) });
    // Outkit's protocol would take any object for a block.
    const isNoBlock = this.isGuess && this.protocol === outkitProtocol && unread.isStrayObject;
    if (!isNoBlock) this.read?.(payload);
    const payloads = this.isGuess ? this.unread?.provenOwnJson() : undefined;
    if (payloads) this.readAsOwnJson(payloads);
  }

  private readAsOwnJson(payloads: Payload[]): void {
    const { textPath } = this.options;
    this.isGuess = false;
    this.use(ownJsonProtocol(textPath));
    // So far there may be only reasoning, and the text may yet come in a shape that is not known.
    this.unread = new UnreadPayloads(textPath);
    for (const payload of payloads) this.read?.(payload);
  }

  private forcedProtocol(): AnyProtocol | undefined {
    const { protocol: forced } = this.options;
    if (!forced || forced === 'auto') return undefined;
    const found = typeof forced === 'object' ? forced : this.known.find(({ name }) => name === forced);
    if (found) return found;
    const names = this.known.map(({ name }) => name).join(', ');
    throw new OutkitError('protocol', `There is no protocol "${forced}". Use one of: ${names}.`);
  }

  private forward(event: AnswerEvent): void {
    if (isContent(event, this.protocol)) this.unread = undefined;
    this.unread?.noteEvent(event);
    if (event.type === 'finish') this.finishReason = event.reason;
    if (event.type === 'finish' || event.type === 'end') this.mayClose = true;
    if (event.type === 'step') this.mayClose = false;
    // After tool calls, a server that runs them itself goes on with the next step in the same body.
    const moreMayFollow = this.willClose && (this.protocol?.lingers || this.finishReason === 'tool-calls');
    if (event.type === 'end' && moreMayFollow) return;
    if (event.type === 'end') this.settle();
    this.emit(event);
  }

  /** These two carry any JSON as content, so its shape alone does not make a payload an error or a damaged one. */
  private get carriesAnyJson(): boolean {
    return this.protocol === outkitProtocol || this.protocol === tokenProtocol;
  }

  private rejectFailure({ json }: Payload): void {
    if (this.protocol?.holdsAppData) return;
    const isBareError = this.protocol === tokenProtocol && !!json.error && Object.keys(json).length === 1;
    if (isBareError || (!this.carriesAnyJson && isErrorPayload(json))) throw reportedError(json.errorText ?? json);
  }

  private rejectDamaged(data: string): void {
    if (!this.protocol || !this.speaksJson || this.carriesAnyJson || !OPENS_AS_OBJECT.test(data)) return;
    throw new OutkitError('parse', `The event ${excerpt(data)} is not valid JSON. Try again.`);
  }
}
