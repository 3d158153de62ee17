import { UsageError } from './command.js';

/** Other text has no zero bytes, so this small share of them is enough to tell UTF-16. */
const UTF16_ZERO_SHARE = 0.01;

/** Tells the encoding by its byte-order mark, or else by the zero byte that UTF-16 puts beside each ASCII character. */
function detectEncoding(bytes: Uint8Array): string | undefined {
  const start = Buffer.from(bytes.subarray(0, 4)).toString('hex');
  if (start === 'fffe0000' || start === '0000feff') throw new Error('The input is UTF-32. Save it as UTF-8.');
  if (start.startsWith('efbbbf')) return 'utf-8';
  if (start.startsWith('fffe')) return 'utf-16le';
  if (start.startsWith('feff')) return 'utf-16be';
  const zerosAt = (parity: number): number => bytes.filter((byte, at) => !byte && at % 2 === parity).length;
  const even = zerosAt(0);
  const odd = zerosAt(1);
  const isUtf16 = bytes.length % 2 === 0 && Math.max(even, odd) > bytes.length * UTF16_ZERO_SHARE;
  if (!isUtf16) return undefined;
  return odd > even ? 'utf-16le' : 'utf-16be';
}

function decoderFor(encoding: string): TextDecoder {
  try {
    return new TextDecoder(encoding);
  } catch {
    throw new UsageError(`There is no encoding "${encoding}". Try windows-1252, shift_jis, gbk or the like.`);
  }
}

/** A file's text with plain line feeds, however it was saved. A code page has no mark, so it must be named. */
export function decodeText(bytes: Uint8Array, named = 'utf-8'): string {
  const fallback = decoderFor(named).encoding;
  const encoding = detectEncoding(bytes) ?? fallback;
  // Without `stream`, Node 20 reads windows-1252 as Latin-1.
  const decodeWith = (decoder: TextDecoder): string => decoder.decode(bytes, { stream: true }) + decoder.decode();
  const lenient = decodeWith(new TextDecoder(encoding));
  // eslint-disable-next-line no-control-regex -- these mark a binary file
  if (/[\0-\x06]/.test(lenient)) {
    throw new Error('The input is not text. Give markdown, block JSON or a captured stream.');
  }
  try {
    decodeWith(new TextDecoder(encoding, { fatal: true }));
  } catch {
    const line = lenient.slice(0, lenient.indexOf('\ufffd')).split(/\r\n?|\n/).length;
    throw new Error(`Line ${line} is not valid ${encoding}. Name the file's encoding, as in --encoding windows-1252.`);
  }
  return lenient.replace(/^\ufeff+/, '').replace(/\r*\n|\r/g, '\n');
}
