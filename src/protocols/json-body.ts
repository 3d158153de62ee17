import { createBlockJsonProbe } from '../blocks/block-json-probe.js';
import { OutkitError } from '../core/errors.js';
import { createJsonReader } from '../core/json-reader.js';
import { excerpt, isRecord } from '../core/values.js';
import type { BodyReader } from './framing.js';
import { outkitProtocol } from './outkit.js';
import { unknownBodyError, type ProtocolRouter } from './router.js';
import { plainTextProtocol } from './text.js';

interface JsonBodyOptions {
  /** JSON that no protocol knows is then the answer's own text, rather than a fault. */
  mayBeText: boolean;
  maxDepth?: number;
  onBlockJson(text: string): void;
}

/**
 * Reads a body that opens with JSON: one reply, a line for each event, an array of events, or block
 * JSON. It is held back until its first value, or the start of a block, tells which.
 */
export function createJsonBody(
  router: ProtocolRouter,
  { mayBeText, maxDepth, onBlockJson }: JsonBodyOptions,
): BodyReader {
  const probe = createBlockJsonProbe();
  let held: string | undefined = '';
  let pass: ((text: string) => void) | undefined;

  function passOn(to: (text: string) => void): void {
    (pass = to)(held!);
    held = undefined;
  }

  function passAsText(): void {
    if (!mayBeText) throw unknownBodyError(excerpt(held!));
    router.use(plainTextProtocol);
    passOn((text) => router.route(text));
  }

  const reader = createJsonReader((value) => {
    const { stack } = reader;
    if (pass || stack.length > (Array.isArray(stack[0]?.value) ? 1 : 0) || !isRecord(value)) return;
    const data = JSON.stringify(value);
    if (held !== undefined && !router.protocol && mayBeText && !router.detect({ data, json: value, name: '' })) {
      return passAsText();
    }
    held = undefined;
    router.route(data);
  }, maxDepth);

  return {
    write(text) {
      if (pass) return pass(text);
      if (held !== undefined) held += text;
      if (held !== undefined && (router.protocol ? router.protocol === outkitProtocol : probe(text) === 'blocks')) {
        router.use(outkitProtocol);
        router.mayClose = true;
        return passOn(onBlockJson);
      }
      try {
        reader.write(text);
      } catch (error) {
        if (!(error instanceof OutkitError && error.kind === 'parse')) throw error;
        if (held !== undefined && !router.protocol) passAsText();
        else if (!pass) throw error;
      }
    },

    flush() {
      if (held === undefined || router.protocol) return;
      if (mayBeText || !reader.stack.length) passAsText();
    },
  };
}
