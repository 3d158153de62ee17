import type { Decoder } from '../core/events.js';
import { createLineReader } from '../core/lines.js';
import { ReceivedPayloads } from '../transport/received-payloads.js';
import type { EmitEvent } from './events.js';
import { framingOf, type BodyReader, type Framing } from './framing.js';
import { JsonBody } from './json-body.js';
import { ProtocolRouter, type ProtocolOptions } from './router.js';
import { createSseBody } from './sse-body.js';
import { plainTextProtocol } from './text.js';

/** Decodes a stream in any framing and protocol. */
export class UniversalDecoder implements Decoder {
  readonly router: ProtocolRouter;
  readonly received = new ReceivedPayloads();
  /** Text that is fed with no body opened comes from `feedSSE`. */
  private contentType = 'text/event-stream';
  /** The input is a sequence of strings, in which JSON is the model's own and no protocol's. */
  private isModelText = false;
  /** The start of the body, held until it shows its framing. */
  private opening = '';
  private body?: BodyReader;

  constructor(
    private readonly emit: EmitEvent,
    private readonly options: ProtocolOptions & { maxDepth?: number },
  ) {
    this.router = new ProtocolRouter(emit, options);
  }

  /** Half a payload that a dropped connection left behind is forgotten. */
  open(headers?: Headers): void {
    this.contentType = headers?.get('content-type')?.toLowerCase() ?? '';
    this.isModelText = !headers;
    this.opening = '';
    this.body = undefined;
    this.received.beginConnection();
    this.router.willClose = true;
    this.router.prepare(headers);
  }

  write(text: string): void {
    if (this.body) return this.body.write(text);
    this.opening += text;
    this.chooseFraming({ isWhole: false });
  }

  writePayload(data: string): void {
    this.router.prepare();
    this.router.route(data);
  }

  close(): boolean {
    const { router } = this;
    // Even an empty body has a framing, which decides whether it is an empty answer or a cut-off one.
    const isEmptyBody = router.willClose && !router.protocol && !this.isModelText;
    if (!this.body && (this.opening || isEmptyBody)) this.chooseFraming({ isWhole: true });
    this.body?.flush();
    router.settle();
    const isEmptyText = this.isModelText && !this.body && !router.protocol;
    return router.mayClose || isEmptyText;
  }

  private chooseFraming({ isWhole }: { isWhole: boolean }): void {
    const { router, contentType } = this;
    router.prepare();
    const text = this.opening.replace(/^\ufeff/, '');
    const framing = router.protocol === plainTextProtocol ? 'text' : framingOf(text, { contentType, isWhole });
    if (!framing) return;
    const isModelsJson = framing === 'json' && this.isModelText && !router.protocol && !this.options.textPath;
    this.opening = '';
    this.body = this.readerFor(isModelsJson ? 'text' : framing);
    this.body.write(text);
  }

  private readerFor(framing: Framing): BodyReader {
    const { router } = this;
    if (framing === 'sse') return createSseBody(router, this.received);
    if (framing === 'json') return new JsonBody(router, this.emit, this.contentType, this.options.maxDepth);
    if (framing === 'lines' || (router.protocol && router.protocol !== plainTextProtocol)) {
      const write = createLineReader((line) => {
        if (line) router.route(line);
      });
      return { write, flush: () => write('\n') };
    }
    router.use(plainTextProtocol);
    return { write: (text) => router.route(text), flush: () => {} };
  }
}
