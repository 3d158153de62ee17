import { OutkitError, providerError } from '../core/errors.js';
import type { Emit } from '../core/pipeline.js';
import { excerpt, tryParse } from '../core/values.js';
import { asRecord } from './fields.js';
import { PROTOCOLS } from './index.js';
import { outkitProtocol } from './outkit.js';
import type { FinishReason, Part } from './parts.js';
import type { Protocol, StreamEvent } from './protocol.js';
import { plainTextProtocol, tokenProtocol } from './text.js';

export interface ProtocolOptions {
  /** Forces a protocol, by name or as your own. By default it is detected. */
  protocol?: string | Protocol;
  /** Your own protocols, which detection tries before the built-in ones. */
  protocols?: readonly Protocol[];
}

export function unknownBodyError(what: string): OutkitError {
  return new OutkitError(
    'protocol',
    `Expected an AI answer but got ${what}. Check the URL, the login and the protocol.`,
  );
}

/** Finds the protocol of one stream, gives it each event, and knows whether the stream may end. */
export class ProtocolRouter {
  protocol?: Protocol;
  /** The protocol allows the body to close here. */
  mayClose = false;
  /** The input has an end of its own, which can be waited for. */
  willClose = false;
  private read?: (event: StreamEvent) => void;
  private reason?: FinishReason;
  /** An event has been a JSON object, so a broken one is lost text rather than another kind of payload. */
  private speaksJson = false;
  private firstUnknown?: string;
  private readonly known: readonly Protocol[];

  constructor(
    private readonly emit: Emit<Part>,
    private readonly options: ProtocolOptions,
  ) {
    this.known = [...(options.protocols ?? []), ...PROTOCOLS];
  }

  /** Chooses the protocol that the options force or a header names, if there is one. */
  prepare(headers?: Headers): void {
    if (this.protocol) return;
    const { protocol: forced = 'auto' } = this.options;
    if (typeof forced === 'object' && forced) return this.use(forced);
    const isForced = forced && forced !== 'auto';
    const found = this.known.find(({ name, header }) => (isForced ? name === forced : header && headers?.has(header)));
    if (found) this.use(found);
    else if (isForced) {
      const names = this.known.map(({ name }) => name).join(', ');
      throw new OutkitError('protocol', `There is no protocol "${forced}". Use one of: ${names}.`);
    }
  }

  use(protocol: Protocol): void {
    this.protocol = protocol;
    this.read = protocol.createReader((part) => {
      if (part.type === 'finish') this.reason = part.reason;
      if (part.type === 'finish' || part.type === 'end' || part.type === 'step') this.mayClose = part.type !== 'step';
      // After tool calls, a server that runs them itself goes on with the next step in the same body.
      const mayGoOn = part.type === 'end' && this.willClose && (protocol.lingers || this.reason === 'tool-calls');
      if (!mayGoOn) this.emit(part);
    });
  }

  detect(event: StreamEvent): Protocol | undefined {
    return this.known.find((protocol) => protocol.detect(event));
  }

  /** `mayBeHalf` marks what was left when the body closed in mid-line. */
  route(data: string, name = '', mayBeHalf = false): void {
    const { protocol } = this;
    if (protocol === plainTextProtocol) return this.read!({ data, json: {}, name });
    if (data.trim() === '[DONE]') return this.finish();
    const parsed = /^\s*\{/.test(data) ? tryParse(data) : undefined;
    const event = { data, json: asRecord(parsed), name };
    // These two carry arbitrary JSON as content, and have no errors of their own but a named event.
    const isFreeForm = protocol === outkitProtocol || protocol === tokenProtocol;
    const { type, error } = event.json;
    if (name === 'error') throw providerError(event.json.errorText ?? parsed ?? data);
    if (!protocol) {
      // Half an event tells nothing of its protocol. As block JSON it shows what it can and is cut off.
      const found = mayBeHalf && !parsed && /^\s*(\{|\[\s*\{)/.test(data) ? outkitProtocol : this.detect(event);
      if (found) this.use(found);
      else if (data) this.firstUnknown ??= data;
    }
    if (!isFreeForm && (type === 'error' || (error && !type && !event.json.choices && !event.json.object))) {
      throw providerError(event.json.errorText ?? parsed);
    }
    if (!isFreeForm && protocol && this.speaksJson && !parsed && !mayBeHalf && /^\s*\{/.test(data)) {
      throw new OutkitError('parse', `The event ${excerpt(data)} is not valid JSON. Try again.`);
    }
    this.speaksJson ||= !!parsed;
    if (protocol === tokenProtocol && error && Object.keys(event.json).length === 1) throw providerError(parsed);
    this.read?.(event);
  }

  /** Throws if events came but no protocol knew them. */
  rejectUnknown(): void {
    if (!this.protocol && this.firstUnknown) throw unknownBodyError(excerpt(this.firstUnknown));
  }

  private finish(): void {
    this.rejectUnknown();
    this.emit({ type: 'end' });
  }
}
