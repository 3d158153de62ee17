import { OutkitError } from '../../src/core/errors.js';
import { excerpt } from '../../src/core/values.js';
import { parseUrl } from '../base/url-policy.js';

const REMEDY = 'Set it to the URL of dist/cdn/sandbox.html on another origin.';

const refusal = (fault: string): OutkitError => new OutkitError('protocol', `"sandbox" ${fault}. ${REMEDY}`);

/** Throws unless `sandbox` is on another origin. On the page's own, its frame could do all that the page can. */
export function checkedSandboxUrl(sandbox: string): URL {
  if (!sandbox.trim()) throw refusal('is missing');
  const url = parseUrl(sandbox, document.baseURI);
  if (!url || !/^https?:$/.test(url.protocol)) throw refusal(`is ${excerpt(sandbox)}, which is no http or https URL`);
  // The two differ in a page that is itself a `srcdoc` frame.
  if ([location.origin, window.origin].includes(url.origin))
    throw refusal(`is on the page's own origin, ${url.origin}`);
  return url;
}
