// Keeps what a proxy adds to a request out of the response, should the upstream echo it.

/** Settings whose values are not secret, and may well occur in an answer. */
const PUBLIC_NAME = /^(content-type|accept.*|user-agent|origin|alt|stream|model|.*(version|beta|referer|title))$/i;
const MASK = new TextEncoder().encode('[redacted]');

/** The values of headers and query parameters, without a scheme such as `Bearer`, the longest first. */
export function secretsOf(headers: Headers, url: URL, minLength: number): string[] {
  const values = [...headers, ...url.searchParams]
    .filter(([name]) => !PUBLIC_NAME.test(name))
    .map(([, value]) => value.replace(/^[a-z]+ +/i, ''))
    .filter((value) => value.length >= minLength);
  const spellings = values.flatMap((value) => [value, encodeURIComponent(value), value.replaceAll('/', '\\/')]);
  return [...new Set(spellings)].sort((a, b) => b.length - a.length);
}

/** Whether `secret` stands at `start`, as far as `bytes` go. */
function startsAt(bytes: Uint8Array, start: number, secret: Uint8Array): boolean {
  return secret.every((byte, offset) => start + offset >= bytes.length || bytes[start + offset] === byte);
}

function joined(head: Uint8Array, tail: Uint8Array): Uint8Array {
  if (!head.length) return tail;
  const bytes = new Uint8Array(head.length + tail.length);
  bytes.set(head);
  bytes.set(tail, head.length);
  return bytes;
}

/** Masks `secrets` however the chunks cut them. It holds back only an ending that may be the start of one. */
export function createRedactor(secrets: readonly string[]): TransformStream<Uint8Array, Uint8Array> {
  const patterns = secrets.map((secret) => new TextEncoder().encode(secret));
  const firstBytes = new Set(patterns.map(([first]) => first));
  let held: Uint8Array = new Uint8Array();

  function pass(bytes: Uint8Array, output: TransformStreamDefaultController<Uint8Array>, isLast: boolean): void {
    const fits = (secret: Uint8Array, at: number): boolean => at + secret.length <= bytes.length;
    let from = 0;
    let at = 0;
    for (; at < bytes.length; at++) {
      if (!firstBytes.has(bytes[at])) continue;
      const secret = patterns.find((pattern) => (!isLast || fits(pattern, at)) && startsAt(bytes, at, pattern));
      if (!secret) continue;
      if (!fits(secret, at)) break;
      output.enqueue(joined(bytes.subarray(from, at), MASK).slice());
      from = at + secret.length;
      at = from - 1;
    }
    held = bytes.slice(at);
    if (at > from) output.enqueue(bytes.subarray(from, at));
  }

  return new TransformStream({
    transform: (chunk, output) => pass(joined(held, chunk), output, false),
    flush: (output) => pass(held, output, true),
  });
}
