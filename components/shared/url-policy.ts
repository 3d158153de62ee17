// The one policy for every address that comes from a model.

const LINK_PROTOCOLS = ['http:', 'https:', 'mailto:', 'tel:'];
const RELATIVE_BASE = 'https://relative.invalid';
/** These carry their own pixels, so showing one requests nothing. */
const EMBEDDED_IMAGE = /^data:image\/(png|jpeg|gif|webp|avif)[;,]/i;

export function parseUrl(url: string, base?: string): URL | undefined {
  try {
    return new URL(url, base);
  } catch {
    return undefined;
  }
}

export interface LinkAttributes {
  href: string;
  target?: string;
  rel: string;
}

/** The attributes of a link to `href`, or nothing if it may not be linked. Other sites open in a new tab. */
export function linkTo(href: string): LinkAttributes | undefined {
  const url = parseUrl(href, RELATIVE_BASE);
  if (!url || !LINK_PROTOCOLS.includes(url.protocol)) return;
  const isExternal = url.host && url.origin !== RELATIVE_BASE;
  return { href, target: isExternal ? '_blank' : undefined, rel: 'noopener noreferrer nofollow' };
}

export type ImageAccess = { kind: 'allowed' | 'ask'; host: string } | { kind: 'refused' };

/** `hosts` holds names, `*.example.com` patterns, `self` for the page's own host, or `*` for all. */
export function imageAccess(source: string, hosts: readonly string[]): ImageAccess {
  if (EMBEDDED_IMAGE.test(source)) return { kind: 'allowed', host: '' };
  const url = parseUrl(source, document.baseURI);
  if (!source || !url || !/^https?:$/.test(url.protocol)) return { kind: 'refused' };
  const allows = (pattern: string): boolean =>
    ['*', url.host, url.hostname].includes(pattern) ||
    (pattern === 'self' && url.origin === location.origin) ||
    (pattern.startsWith('*.') && url.hostname.endsWith(pattern.slice(1)));
  return { kind: hosts.some((host) => allows(host.toLowerCase())) ? 'allowed' : 'ask', host: url.host };
}
