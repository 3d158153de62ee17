import type { ChatFile } from '../../src/chat/message.js';
import { fill, type Strings } from '../base/strings.js';

export interface FileLimits {
  /** As for a file input. Empty for no attachments at all. */
  accept: string;
  maxBytes: number;
  maxFiles: number;
}

/** Browsers give these no type, or that of a program that opens them. */
const TEXT_TYPES: Record<string, string> = {
  md: 'text/markdown',
  csv: 'text/csv',
  txt: 'text/plain',
  log: 'text/plain',
};

const typeOf = ({ name, type }: File): string =>
  TEXT_TYPES[name.slice(name.lastIndexOf('.') + 1).toLowerCase()] ?? (type || 'application/octet-stream');

const patternsOf = (accept: string): string[] => accept.toLowerCase().split(/\s*,\s*/);

/** The limits as values for a string. */
export function limitValues({ accept, maxBytes, maxFiles }: FileLimits): Record<string, string | number> {
  const types = patternsOf(accept).map((pattern) => pattern.replace('/*', '').replace(/^.*[/.]/, ''));
  return { types: types.join(', '), size: maxBytes / 2 ** 20, count: maxFiles };
}

function readAsUrl(blob: Blob): Promise<string> {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(String(reader.result));
    reader.onerror = reject;
    reader.readAsDataURL(blob);
  });
}

/** The encoding that a byte order mark names, or else UTF-8. */
function encodingOf([first, second]: Uint8Array): string {
  if (first === 0xff && second === 0xfe) return 'utf-16le';
  return first === 0xfe && second === 0xff ? 'utf-16be' : 'utf-8';
}

/** Text goes to a model as UTF-8, however Windows saved it. */
async function asUtf8(file: File): Promise<string> {
  const bytes = new Uint8Array(await file.arrayBuffer());
  try {
    return new TextDecoder(encodingOf(bytes), { fatal: true }).decode(bytes);
  } catch {
    return new TextDecoder('windows-1252').decode(bytes);
  }
}

/** The file as a message can carry it, or the words that say why it cannot. */
export async function readAttachment(file: File, limits: FileLimits, strings: Strings): Promise<ChatFile | string> {
  const { name, size } = file;
  const type = typeOf(file);
  const refusal = (template = ''): string => fill(template, { ...limitValues(limits), name });
  const fits = (pattern: string): boolean =>
    pattern[0] === '.'
      ? name.toLowerCase().endsWith(pattern)
      : pattern === '*/*' || pattern === type || pattern === type.replace(/\/.*/, '/*');
  if (!patternsOf(limits.accept).some(fits)) return refusal(strings.fileWrongType);
  if (size > limits.maxBytes) return refusal(strings.fileTooLarge);
  try {
    const content = type.startsWith('text/') ? await asUtf8(file) : file;
    return { filename: name, mediaType: type, url: await readAsUrl(new Blob([content], { type })) };
  } catch {
    return refusal(strings.fileUnreadable);
  }
}
