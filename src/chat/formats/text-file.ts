import type { FilePart } from '../../message/parts.js';

const EMBEDDED_TEXT = /^data:(text\/|application\/json)[^,]*;base64,/;

/** An attached text file as words for a model: its name, and then what it holds. Other files give `undefined`. */
export function textOfFile({ url, filename }: FilePart): string | undefined {
  if (!EMBEDDED_TEXT.test(url)) return undefined;
  const binary = atob(url.slice(url.indexOf(',') + 1));
  const text = new TextDecoder().decode(Uint8Array.from(binary, (char) => char.charCodeAt(0)));
  return `${filename ?? ''}\n\n${text}`;
}
