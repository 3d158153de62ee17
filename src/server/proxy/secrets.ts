// Keeps what a proxy adds to a request out of the response, should the upstream echo it.

/** Settings whose values are not secret, and may well occur in an answer. */
const PUBLIC_NAME = /^(content-type|accept.*|user-agent|origin|alt|stream|model|.*(version|beta|referer|title))$/i;
const MASK = new TextEncoder().encode('[redacted]');

/**
 * The values of headers and query parameters, without a scheme such as `Bearer`.
 * Each is also given as a URL and as JSON would spell it. The longest come first, since one may begin with another.
 */
export function secretsOf(headers: Headers, url: URL, minLength: number): string[] {
  const values = [...headers, ...url.searchParams]
    .filter(([name]) => !PUBLIC_NAME.test(name))
    .map(([, value]) => value.replace(/^[a-z]+ +/i, ''))
    .filter((value) => value.length >= minLength);
  const spellings = values.flatMap((value) => [value, encodeURIComponent(value), value.replaceAll('/', '\\/')]);
  return [...new Set(spellings)].sort((a, b) => b.length - a.length);
}

/** Whether `secret` stands at `start`, or would if `bytes` did not end first. */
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

  function redact(
    bytes: Uint8Array,
    output: TransformStreamDefaultController<Uint8Array>,
    { isLast = false } = {},
  ): void {
    const isWhole = (secret: Uint8Array, start: number): boolean => start + secret.length <= bytes.length;
    // After the last chunk, the beginning of a secret can no longer become one.
    const secretAt = (start: number): Uint8Array | undefined =>
      patterns.find((secret) => (!isLast || isWhole(secret, start)) && startsAt(bytes, start, secret));

    let sent = 0;
    let position = 0;
    while (position < bytes.length) {
      const secret = firstBytes.has(bytes[position]) ? secretAt(position) : undefined;
      if (!secret) {
        position++;
        continue;
      }
      if (!isWhole(secret, position)) break;
      // The copy keeps a reader that takes over the chunk's buffer from taking `MASK` with it.
      output.enqueue(joined(bytes.subarray(sent, position), MASK).slice());
      position += secret.length;
      sent = position;
    }
    held = bytes.slice(position);
    if (position > sent) output.enqueue(bytes.subarray(sent, position));
  }

  return new TransformStream({
    transform: (chunk, output) => redact(joined(held, chunk), output),
    flush: (output) => redact(held, output, { isLast: true }),
  });
}
