import { createLineReader } from '../core/lines.js';
import type { Decoder, Emit } from '../core/pipeline.js';
import { EventLedger } from '../transport/event-ledger.js';
import { framingOf, type BodyReader, type Framing } from './framing.js';
import { createJsonBody } from './json-body.js';
import type { Part } from './parts.js';
import { ProtocolRouter, type ProtocolOptions } from './router.js';
import { createSseBody } from './sse-body.js';
import { plainTextProtocol } from './text.js';

/** Decodes a stream in any framing and protocol. */
export class UniversalDecoder implements Decoder {
  readonly router: ProtocolRouter;
  readonly ledger = new EventLedger();
  private contentType = 'text/event-stream';
  private isModelText = false;
  private opening = '';
  private body?: BodyReader;

  constructor(
    private readonly emit: Emit<Part>,
    private readonly options: ProtocolOptions & { maxDepth?: number },
  ) {
    this.router = new ProtocolRouter(emit, options);
  }

  /**
   * A body begins, or begins again after a dropped connection, whose half event is then forgotten.
   * Without headers it is a sequence of strings, in which JSON is the model's own.
   */
  open(headers?: Headers): void {
    this.contentType = headers?.get('content-type')?.toLowerCase() ?? '';
    this.isModelText = !headers;
    this.opening = '';
    this.body = undefined;
    this.ledger.rewind();
    this.router.willClose = true;
    this.router.prepare(headers);
  }

  readonly write = (text: string): void => {
    if (this.body) return this.body.write(text);
    this.opening += text;
    this.start(false);
  };

  event(data: string | object): void {
    this.router.prepare();
    this.router.route(typeof data === 'string' ? data : JSON.stringify(data));
  }

  close(): boolean {
    if (!this.body && (this.opening || (!this.router.protocol && this.router.willClose && !this.isModelText)))
      this.start(true);
    this.body?.flush();
    this.router.rejectUnknown();
    return this.router.mayClose || (this.isModelText && !this.body && !this.router.protocol);
  }

  private start(isWhole: boolean): void {
    const { router, opening } = this;
    router.prepare();
    const text = opening.replace(/^\ufeff/, '');
    const framing = router.protocol === plainTextProtocol ? 'text' : framingOf(text, this.contentType, isWhole);
    if (!framing) return;
    this.opening = '';
    this.body = this.readerFor(framing === 'json' && this.isModelText && !router.protocol ? 'text' : framing);
    this.body.write(text);
  }

  private readerFor(framing: Framing): BodyReader {
    const { router } = this;
    if (framing === 'sse') return createSseBody(router, this.ledger);
    if (framing === 'json') {
      return createJsonBody(router, {
        mayBeText: /^(text\/(?!event-stream)|$)/.test(this.contentType),
        maxDepth: this.options.maxDepth,
        onBlockJson: (text) => this.emit({ type: 'json', text }),
      });
    }
    if (framing === 'lines' || (router.protocol && router.protocol !== plainTextProtocol)) {
      const write = createLineReader((line) => line && router.route(line));
      return { write, flush: () => write('\n') };
    }
    router.use(plainTextProtocol);
    return { write: (text) => router.route(text), flush: () => {} };
  }
}
