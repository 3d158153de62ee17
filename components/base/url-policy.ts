// The one policy for every address that comes from a model. `image-policy.ts` adds the rule for images.

const LINK_PROTOCOLS = ['http:', 'https:', 'mailto:', 'tel:'];
/** Lets a relative address be parsed, and be told from an absolute one afterwards. */
export const RELATIVE_BASE = 'https://relative.invalid';

export function parseUrl(url: string, base?: string): URL | undefined {
  try {
    return new URL(url, base);
  } catch {
    return undefined;
  }
}

/** The name of an address's site as readers know it. It is empty where the address has no host. */
export const siteOf = (url: string): string => parseUrl(url)?.hostname.replace(/^www\./, '') ?? '';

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
