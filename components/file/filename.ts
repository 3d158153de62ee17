import type { FileProps } from '../../src/blocks/definitions/file.js';
import { parseUrl, RELATIVE_BASE } from '../base/url-policy.js';

/** The subtypes that are not their own extension. */
const EXTENSIONS = new Map([
  ['plain', 'txt'],
  ['markdown', 'md'],
  ['mpeg', 'mp3'],
]);

function lastSegmentOf(url: string): string {
  const path = parseUrl(url, RELATIVE_BASE)?.pathname ?? '';
  // The path of a `data:` URL is its content, and has no leading slash.
  const segment = path.startsWith('/') ? path.slice(path.lastIndexOf('/') + 1) : '';
  try {
    return decodeURIComponent(segment);
  } catch {
    return segment;
  }
}

/** The file's own name, or the end of its address, or else a name made from its type. */
export function filenameOf({ url, name, mediaType }: FileProps): string {
  const subtype = /\/(\w+)/.exec(mediaType)?.[1] ?? 'bin';
  return name || lastSegmentOf(url) || `file.${EXTENSIONS.get(subtype) ?? subtype}`;
}
