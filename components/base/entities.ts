import { html, render } from 'lit';

/** HTML has some 2,100 entities. Past this many names, the rest are made up and not worth a template each. */
const MAX_NAMES = 4096;

const known = new Map<string, string | undefined>();

/**
 * Asks the browser for a named entity, which spares a page the table of them. The name is letters and
 * digits alone, and Lit is the one way to the HTML parser that a Trusted Types policy leaves open.
 */
export function decodeEntity(name: string): string | undefined {
  if (!known.has(name) && known.size < MAX_NAMES && /^[a-z\d]+$/i.test(name)) {
    const holder = document.createElement('div');
    // What `unsafeStatic` would do, without the bytes of its module.
    const strings = [`&${name};`];
    render(html(Object.assign(strings, { raw: strings })), holder);
    const text = holder.textContent;
    // The parser also decodes a known start of an unknown name, such as the `&not` of `&notit;`.
    known.set(name, text.length > 1 && text.endsWith(';') ? undefined : text);
  }
  return known.get(name);
}
