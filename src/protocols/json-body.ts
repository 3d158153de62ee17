import { createBlockJsonProbe } from '../blocks/block-json-probe.js';
import { faultOf } from '../core/errors.js';
import { createJsonReader, type JsonReader } from '../core/json-reader.js';
import { excerpt, isRecord } from '../core/values.js';
import type { EmitEvent } from './events.js';
import { isPlainTextType, type BodyReader } from './framing.js';
import { outkitProtocol } from './outkit.js';
import { unknownBodyError, type ProtocolRouter } from './router.js';
import { plainTextProtocol } from './text.js';

/**
 * Reads a body that opens with JSON: one reply, a line for each payload, an array of payloads, or block JSON. It is
 * held back until its first value, or the start of a block, tells which.
 */
export class JsonBody implements BodyReader {
  private holds: 'unknown' | 'payloads' | 'blocks' | 'text' = 'unknown';
  /** The body so far, while it is not known what it holds. */
  private held = '';
  private readonly probe = createBlockJsonProbe();
  private readonly reader: JsonReader;
  /** JSON that no protocol knows is then the answer's own text, rather than a fault. */
  private readonly mayBeText: boolean;

  constructor(
    private readonly router: ProtocolRouter,
    private readonly emit: EmitEvent,
    contentType: string,
    maxDepth?: number,
  ) {
    this.mayBeText = isPlainTextType(contentType);
    this.reader = createJsonReader((value) => this.readValue(value), maxDepth);
  }

  write(text: string): void {
    if (this.holds === 'blocks') return this.emit({ type: 'json', text });
    if (this.holds === 'text') return this.router.route(text);
    if (this.holds === 'unknown') {
      this.held += text;
      const { protocol } = this.router;
      if (protocol ? protocol === outkitProtocol : this.probe(text) === 'blocks') return this.readAsBlocks();
    }
    this.readPayloads(text);
  }

  flush(): void {
    if (this.holds !== 'unknown' || this.router.protocol) return;
    // JSON of the right type that stops inside a value is cut off, not foreign.
    if (this.mayBeText || !this.reader.stack.length) this.readAsText();
  }

  private readPayloads(text: string): void {
    const fault = faultOf(() => this.reader.write(text));
    if (!fault) return;
    if (fault.kind !== 'parse') throw fault;
    if (this.holds === 'unknown' && !this.router.protocol) this.readAsText();
    else if (this.holds !== 'text') throw fault;
  }

  private readValue(value: unknown): void {
    const { router, reader } = this;
    const payloadDepth = Array.isArray(reader.stack[0]?.value) ? 1 : 0;
    if (this.holds === 'text' || reader.stack.length > payloadDepth || !isRecord(value)) return;
    const data = JSON.stringify(value);
    const mayStillBeText = this.holds === 'unknown' && !router.protocol && this.mayBeText;
    if (mayStillBeText && !router.detect({ data, json: value, name: '' })) return this.readAsText();
    this.decide('payloads');
    router.route(data);
  }

  private readAsBlocks(): void {
    this.router.use(outkitProtocol);
    this.router.mayClose = true;
    this.write(this.decide('blocks'));
  }

  private readAsText(): void {
    if (!this.mayBeText) throw unknownBodyError(excerpt(this.held));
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
