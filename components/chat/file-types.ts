// What kind of file an attachment is. A browser guesses that from the name alone, and for source code it guesses badly.

/** Browsers give these no type, or that of a program that opens them. */
const TEXT_TYPES: Record<string, string> = { md: 'text/markdown', csv: 'text/csv' };

/** The endings of text files that browsers take for something else, such as `.ts` for a video, or do not know. */
const TEXT_ENDINGS = (
  'txt log ts mts cts tsx js mjs cjs jsx json jsonl vue svelte py ipynb rb php pl lua r java kt scala swift dart go rs ' +
  'c h cc cpp hpp cs m sh bat ps1 sql graphql yaml yml toml ini cfg conf env xml scss less tex rst diff patch'
).split(' ');

/** These are never meant as text, though some systems give them no type. */
const PROGRAM_ENDINGS = ['exe', 'dll', 'msi', 'bin', 'so', 'dmg', 'apk'];

/** Types outside `text/` whose files are text all the same. */
const TEXT_LIKE_TYPE = /^application\/.*(json|xml|yaml|toml|script|sql|x-sh)$/;
const SNIFFED_BYTES = 4096;
/** Tab, line feed, form feed, carriage return, and the escape with which logs are coloured. */
const CONTROLS_IN_TEXT = [9, 10, 12, 13, 27];
const SPACE = 32;

/** The encoding that a byte order mark names, or else UTF-8. */
export function encodingOf([first, second]: Uint8Array): string {
  if (first === 0xff && second === 0xfe) return 'utf-16le';
  return first === 0xfe && second === 0xff ? 'utf-16be' : 'utf-8';
}

async function holdsText(file: File): Promise<boolean> {
  const bytes = new Uint8Array(await file.slice(0, SNIFFED_BYTES).arrayBuffer());
  return encodingOf(bytes) !== 'utf-8' || bytes.every((byte) => byte >= SPACE || CONTROLS_IN_TEXT.includes(byte));
}

/** The type to send a file as. One that may be text, and is, goes as plain text, which every model takes. */
export async function mediaTypeOf(file: File): Promise<string> {
  const { name, type } = file;
  const ending = name.slice(name.lastIndexOf('.') + 1).toLowerCase();
  const known = Object.hasOwn(TEXT_TYPES, ending) ? TEXT_TYPES[ending] : undefined;
  if (known) return known;
  const isUnknown = !type && !PROGRAM_ENDINGS.includes(ending);
  const mayBeText = isUnknown || TEXT_ENDINGS.includes(ending) || TEXT_LIKE_TYPE.test(type);
  if (mayBeText && (await holdsText(file))) return 'text/plain';
  return type || 'application/octet-stream';
}

/** `accept` for a file picker, which under `text/*` would grey out the files that the browser takes for something else. */
export function pickerFilterOf(accept: string): string {
  return accept.includes('text/*') ? [accept, ...TEXT_ENDINGS.map((ending) => `.${ending}`)].join() : accept;
}
