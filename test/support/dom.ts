import { fixture, html } from '@open-wc/testing';
import '../../components/index.js';
import '../../components/define/a2ui.js';
import '../../components/define/interrupt.js';

/** Every element in `root` that matches, looking into shadow roots. */
export function all(root, selector) {
  const children = [...(root.shadowRoot?.children ?? []), ...root.children];
  return children.flatMap((child) => [...(child.matches(selector) ? [child] : []), ...all(child, selector)]);
}

export const one = (root, selector) => all(root, selector)[0];

function flatText(node) {
  if (node instanceof Text) return node.data;
  if (!(node instanceof Element) || node.matches('[hidden], annotation, slot')) return '';
  const inside = [...(node.shadowRoot ?? node).childNodes].map(flatText).join('');
  return node.matches('p, div, li, td, th, br, dt, dd, h1, h2, h3, button') ? ` ${inside} ` : inside;
}

/** The text that a reader gets. */
export const shown = (node) => flatText(node).replace(/\s+/g, ' ').trim();
export const textsOf = (root, selector) => all(root, selector).map(shown);

/** The whole DOM as a string, shadow roots included, without Lit's markers. */
export function domOf(node) {
  if (!(node instanceof Element)) return node instanceof Text ? node.data : '';
  const attributes = [...node.attributes]
    .map(({ name, value }) => ` ${name}="${value}"`)
    .sort()
    .join('');
  return `<${node.localName}${attributes}>${[...(node.shadowRoot ?? node).childNodes].map(domOf).join('')}</>`;
}

/** A connected element with `properties`, once it has rendered. */
export async function element(tag, properties = {}) {
  const holder = await fixture(html`<div></div>`);
  const made = holder.appendChild(Object.assign(document.createElement(tag), properties));
  await made.flush();
  return made;
}

export const renderer = (properties) => element('outkit-renderer', properties);

/** Feeds each chunk, and gives what `look` sees after each. */
export async function framesOf(target, chunks, look = shown, method = 'feedText') {
  const frames = [];
  for (const chunk of chunks) {
    target[method](chunk);
    await target.flush();
    frames.push(look(target));
  }
  return frames;
}

/** `framesOf`, for a protocol's events. */
export const feedEvents = (target, events, look) => framesOf(target, events, look, 'feedEvent');

/** The `detail` of each such event from now on. */
export function listen(target, name = 'outkit-interaction') {
  const details = [];
  target.addEventListener(name, ({ detail }) => details.push(detail));
  return details;
}

export async function click(root, selector, index = 0) {
  all(root, selector)[index].click();
  await new Promise((resolve) => setTimeout(resolve));
  await root.flush();
}

export async function type(root, selector, value) {
  Object.assign(one(root, selector), { value }).dispatchEvent(new Event('input', { bubbles: true }));
  await root.flush();
}

export async function press(root, selector, key, more) {
  one(root, selector).dispatchEvent(new KeyboardEvent('keydown', { key, bubbles: true, cancelable: true, ...more }));
  await root.flush();
}
