import type { ChatFile } from '../../src/chat/message.js';
import type { ResolvedStrings, StringName } from '../base/strings.js';
import { phrase } from '../base/words.js';
import { encodingOf, mediaTypeOf } from './file-types.js';

export interface FileLimits {
  /** As for a file input. Empty for no attachments at all. */
  accept: string;
  maxBytes: number;
  maxFiles: number;
}

const patternsOf = (accept: string): string[] => accept.toLowerCase().split(/\s*,\s*/);

/** The limits as values for a string. */
export function limitValues({ accept, maxBytes, maxFiles }: FileLimits): Record<string, string | number> {
  const types = patternsOf(accept).map((pattern) => pattern.replace('/*', '').replace(/^.*[/.]/, ''));
  // Beside `txt`, `text` would say the same again.
  const named = types.filter((type) => type !== 'text' || !types.includes('txt'));
  return { types: named.join(', '), size: maxBytes / 2 ** 20, count: maxFiles };
}

function readAsUrl(blob: Blob): Promise<string> {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(String(reader.result));
    reader.onerror = reject;
    reader.readAsDataURL(blob);
  });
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

/** A page may name a file by its ending, by the type that the browser gives it, or by the one that it is sent as. */
function isAccepted(file: File, sentAs: string, accept: string): boolean {
  const types = [file.type, sentAs].flatMap((type) => [type, type.replace(/\/.*/, '/*')]).filter(Boolean);
  return patternsOf(accept).some((pattern) =>
    pattern.startsWith('.') ? file.name.toLowerCase().endsWith(pattern) : pattern === '*/*' || types.includes(pattern),
  );
}

/** The file as a message can carry it, or the words that say why it cannot. */
export async function readAttachment(
  file: File,
  limits: FileLimits,
  strings: ResolvedStrings,
): Promise<ChatFile | string> {
  const { name, size } = file;
  const refusal = (reason: StringName): string => phrase(strings, reason, { ...limitValues(limits), name });
  try {
    const type = await mediaTypeOf(file);
    if (!isAccepted(file, type, limits.accept)) return refusal('fileWrongType');
    if (size > limits.maxBytes) return refusal('fileTooLarge');
    const content = type.startsWith('text/') ? await asUtf8(file) : file;
    return { filename: name, mediaType: type, url: await readAsUrl(new Blob([content], { type })) };
  } catch {
    return refusal('fileUnreadable');
  }
}
