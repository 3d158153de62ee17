import { createBlockJsonProbe } from '../blocks/block-json-probe.js';
import { faultOf } from '../core/errors.js';
import { createJsonReader, type JsonReader } from '../core/json-reader.js';
import { isRecord } from '../core/values.js';
import type { EmitEvent } from './events.js';
import { asRecord } from './fields.js';
import { isPlainTextType, type BodyReader } from './framing.js';
import { outkitProtocol } from './outkit.js';
import { hasOneUnknownKey, isEnvelope } from './json-shapes/envelope.js';
import { pieceOf } from './json-shapes/piece.js';
import type { Payload } from './protocol.js';
import type { ProtocolRouter } from './router.js';
import { plainTextProtocol } from './text.js';
import { unreadableError } from './unreadable.js';

/**
 * Reads a body that opens with JSON: one reply, a line for each payload, an array of payloads, or block JSON. It is
 * held back until its first value, or the start of a block, tells which.
 */
export class JsonBody implements BodyReader {
  private holds: 'unknown' | 'payloads' | 'blocks' | 'text' = 'unknown';
  /** The body so far, while it is not known what it holds. */
  private held = '';
  /** The events in `held`, such as one with only an id, which do not yet show that the body is a stream of them. */
  private readonly early: string[] = [];
  private readonly probe = createBlockJsonProbe();
  private readonly reader: JsonReader;
  /** JSON that no protocol knows is then the answer's own text, rather than a fault. */
  private readonly mayBeText: boolean;

  constructor(
    private readonly router: ProtocolRouter,
    private readonly emit: EmitEvent,
    private readonly contentType: string,
    maxDepth?: number,
  ) {
    this.mayBeText = isPlainTextType(contentType) && !router.options.textPath;
    this.reader = createJsonReader((value) => this.readValue(value), maxDepth);
  }

  write(text: string): void {
    if (this.holds === 'blocks') return this.emit({ type: 'json', text });
    if (this.holds === 'text') return this.router.route(text);
    if (this.holds === 'unknown') {
      this.held += text;
      const { protocol, options } = this.router;
      const isBlocks = protocol ? protocol === outkitProtocol : !options.textPath && this.probe(text) === 'blocks';
      if (isBlocks) return this.readAsBlocks();
    }
    this.readPayloads(text);
  }

  flush(): void {
    if (this.reader.stack.length) this.router.noteCutPayload();
    if (this.holds !== 'unknown' || this.router.protocol) return;
    // JSON of the right type that stops inside a value is cut off, not foreign.
    if (this.mayBeText || !this.reader.stack.length) this.readAsText();
  }

  private readPayloads(text: string): void {
    const fault = faultOf(() => this.reader.write(text));
    if (!fault) return;
    if (fault.kind !== 'parse') throw fault;
    // JSON lines may end in SSE's marker, which to the reader is a list with a bare word in it.
    const isEndMarker = this.holds === 'payloads' && this.reader.stack.length === 1 && fault.message.includes('"DONE"');
    if (isEndMarker) return this.router.route('[DONE]');
    if (this.holds === 'unknown' && !this.router.protocol) this.readAsText();
    else if (this.holds !== 'text') throw fault;
  }

  private readValue(value: unknown): void {
    const { router, reader } = this;
    const payloadDepth = Array.isArray(reader.stack[0]?.value) ? 1 : 0;
    const isPayload = isRecord(value) || (typeof value === 'string' && !reader.stack.length);
    if (this.holds === 'text' || reader.stack.length > payloadDepth || !isPayload) return;
    const data = JSON.stringify(value);
    const mayStillBeText = this.holds === 'unknown' && !router.protocol && this.mayBeText;
    const verdict = mayStillBeText ? this.judge({ data, json: asRecord(value), name: '' }) : 'payloads';
    if (verdict === 'text') return this.readAsText();
    this.early.push(data);
    if (verdict === 'unknown') return;
    this.decide('payloads');
    for (const payload of this.early.splice(0)) router.route(payload);
  }

  /** What a value says of a body whose type is that of plain text. */
  private judge(payload: Payload): JsonBody['holds'] {
    if (this.router.detect(payload)) return 'payloads';
    if (this.reader.stack.length) return 'text';
    // The framing lets a string come first only if it has seen tokens.
    if (!this.early.length && payload.data.startsWith('"')) return 'payloads';
    if (isEnvelope(payload)) return pieceOf(payload) ? 'payloads' : 'unknown';
    // A server that names no type has not said that this is text. One such object may be an answer, but two are events.
    if (this.contentType || !hasOneUnknownKey(payload)) return 'text';
    return this.early.length ? 'payloads' : 'unknown';
  }

  private readAsBlocks(): void {
    this.router.use(outkitProtocol);
    this.router.mayClose = true;
    this.write(this.decide('blocks'));
  }

  private readAsText(): void {
    if (!this.mayBeText) throw unreadableError(this.held);
    this.router.use(plainTextProtocol);
    this.write(this.decide('text'));
  }

  /** Gives up what was held back. */
  private decide(holds: JsonBody['holds']): string {
    const { held } = this;
    this.holds = holds;
    this.held = '';
    return held;
  }
}
