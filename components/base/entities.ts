// HTML has some 2,100 named entities, and a table of them is over 11 kB gzipped. Every browser has
// that table in its HTML parser, so this asks the parser. The answer comes at once, which a table
// loaded on first use could not give: an entity would show raw until the download ended.
//
// Under Trusted Types, `innerHTML` and `DOMParser` refuse a string. Lit's policy, which the page
// already allows, is the way to the parser, and a static value is Lit's documented way to put
// computed text into a template: https://lit.dev/docs/templates/expressions/#non-literal-statics
import { render } from 'lit';
import { html, unsafeStatic } from 'lit/static-html.js';

/** A static value is parsed as HTML, so it must never hold more than letters and digits. */
const ENTITY_NAME = /^[a-z\d]+$/i;
/** Lit keeps each static template for good. Past this many names, the rest are made up and not worth one each. */
const MAX_NAMES = 4096;

const known = new Map<string, string | undefined>();

function askParser(name: string): string | undefined {
  const holder = document.createElement('div');
  render(html`&${unsafeStatic(name)};`, holder);
  const text = holder.textContent;
  // An unknown name keeps its semicolon, even where its start is decoded, as the `&not` of `&notit;` is.
  const isUnknown = text.endsWith(';') && name !== 'semi';
  return isUnknown ? undefined : text;
}

/** The text of the entity `&name;`, or `undefined` if HTML has no such entity. */
export function decodeEntity(name: string): string | undefined {
  if (!known.has(name) && known.size < MAX_NAMES && ENTITY_NAME.test(name)) known.set(name, askParser(name));
  return known.get(name);
}
