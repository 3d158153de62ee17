import { parseUrl } from './url-policy.js';

/** These carry their own pixels, so showing one requests nothing. */
const EMBEDDED_IMAGE = /^data:image\/(png|jpeg|gif|webp|avif)[;,]/i;
const IMAGE_PROTOCOLS = ['http:', 'https:'];

export type ImageAccess = { kind: 'allowed' | 'ask'; host: string } | { kind: 'refused' };

/** `hosts` holds names, `*.example.com` patterns, `self` for the page's own host, or `*` for all. */
export function imageAccess(source: string, hosts: readonly string[]): ImageAccess {
  if (EMBEDDED_IMAGE.test(source)) return { kind: 'allowed', host: '' };
  const url = parseUrl(source, document.baseURI);
  if (!source || !url || !IMAGE_PROTOCOLS.includes(url.protocol)) return { kind: 'refused' };
  const allows = (pattern: string): boolean =>
    ['*', url.host, url.hostname].includes(pattern) ||
    (pattern === 'self' && url.origin === location.origin) ||
    (pattern.startsWith('*.') && url.hostname.endsWith(pattern.slice(1)));
  return { kind: hosts.some((host) => allows(host.toLowerCase())) ? 'allowed' : 'ask', host: url.host };
}
