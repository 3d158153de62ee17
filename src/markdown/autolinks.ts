import { matchAt, type Scanned } from './links.js';
import type { InlineNode } from './nodes.js';

const ANGLED = /<(?:([a-z][a-z\d+.-]{1,31}:[^\s<>]*)|([\w.!#$%&'*+/=?^`{|}~-]+@[a-z\d][a-z\d.-]*))>/iy;
/** CJK punctuation ends an address too, because no space follows it there. */
const BARE = /(?:https?:\/\/|www\.)[\p{L}\d][^\s<`\u3000-\u303f\uff00-\uff20]*/uy;
const DOMAIN = /@[a-z\d-]{1,63}(?:\.[a-z\d-]{1,63}){0,8}\.[a-z]{2,63}/iy;

function autolink(text: string, scheme: string): InlineNode {
  return { type: 'link', target: { href: scheme + text }, children: [text] };
}

/** `<https://…>` or `<name@host>`. */
export function scanAngledLink(source: string, at: number): Scanned<InlineNode> | undefined {
  const [whole, url, email] = matchAt(ANGLED, source, at) ?? [];
  return whole ? { value: autolink(url ?? email!, url ? '' : 'mailto:'), end: at + whole.length } : undefined;
}

/** An address in running text, without the punctuation after it. `reach` is where the word ends. */
export function scanBareLink(source: string, at: number): (Scanned<InlineNode> & { reach: number }) | undefined {
  const word = /[a-z\d]/i.test(source[at - 1] ?? '') ? undefined : matchAt(BARE, source, at)?.[0];
  if (!word) return;
  let surplus = word.split(')').length - word.split('(').length;
  let length = word.length;
  while (`?!.,:;*_~'"]>`.includes(word[length - 1]!) || (word[length - 1] === ')' && surplus-- > 0)) length--;
  const value = autolink(word.slice(0, length), word[0] === 'w' ? 'https://' : '');
  return { value, end: at + length, reach: at + word.length };
}

/** An e-mail address whose `@` is at `at`. `name` is the part of it before that. */
export function scanEmail(source: string, at: number): (Scanned<InlineNode> & { name: string }) | undefined {
  const domain = matchAt(DOMAIN, source, at)?.[0];
  const name = domain && /[a-z\d][\w.+-]*$/i.exec(source.slice(Math.max(0, at - 64), at))?.[0];
  // `git@host:path` is not an address to write to.
  if (!name || /^:\S/.test(source.substr(at + domain.length, 2))) return;
  return { value: autolink(name + domain, 'mailto:'), end: at + domain.length, name };
}
