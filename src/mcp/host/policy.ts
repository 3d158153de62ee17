// The content security policy of an app, made from the domains that it declares.
import { asRecord } from '../../data/as-type.js';
import type { AppCsp } from '../app-messages.js';

const LISTS = ['connectDomains', 'resourceDomains', 'frameDomains', 'baseUriDomains'] as const;

/**
 * One host or its subdomains, with a scheme, a port and a path if it likes. All else is refused: a keyword, a bare scheme
 * or `*` would allow more than a domain, and a space, a comma or a semicolon would write more of the policy.
 */
const DOMAIN = /^(?:(?:https?|wss?):\/\/)?(?:\*\.)?[a-z0-9-]+(?:\.[a-z0-9-]+)*(?::(?:\d+|\*))?(?:\/[\w.~%@+/-]*)?$/i;

const isDomain = (entry: unknown): entry is string => typeof entry === 'string' && DOMAIN.test(entry);

export function checkedDomains(declared: unknown): { allowed: AppCsp; refused: string[] } {
  const entriesOf = (list: keyof AppCsp): unknown[] => [asRecord(declared)[list] ?? []].flat();
  const lists = LISTS.map((list) => [list, entriesOf(list).filter(isDomain)] as const);
  return {
    allowed: Object.fromEntries(lists.filter(([, domains]) => domains.length)),
    refused: LISTS.flatMap(entriesOf)
      .filter((entry) => !isDomain(entry))
      .map((entry) => JSON.stringify(entry)),
  };
}

/** It is the standard's policy without `'self'`, which would open all else that the sandbox's origin serves. */
export function policyOf(declared: unknown): string {
  const { allowed } = checkedDomains(declared);
  const { connectDomains = [], resourceDomains = [], frameDomains = [], baseUriDomains = [] } = allowed;
  const sources = {
    'default-src': [],
    'script-src': ["'unsafe-inline'", ...resourceDomains],
    'style-src': ["'unsafe-inline'", ...resourceDomains],
    'img-src': ['data:', ...resourceDomains],
    'media-src': ['data:', ...resourceDomains],
    'font-src': resourceDomains,
    'connect-src': connectDomains,
    'frame-src': frameDomains,
    'base-uri': baseUriDomains,
    'object-src': [],
    'form-action': [],
  };
  return Object.entries(sources)
    .map(([directive, list]) => `${directive} ${list.join(' ') || "'none'"}`)
    .join('; ');
}
