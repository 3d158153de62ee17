import { expect } from '@open-wc/testing';
import { element, one } from '../../support/dom.js';

async function loadExamples() {
  const spec = (await (await fetch('/node_modules/commonmark-spec/spec.txt')).text()).replaceAll('→', '\t');
  return Array.from(spec.matchAll(/^`{32} example\n([^]*?)^\.\n([^]*?)^`{32}$/gm), ([, markdown, html], index) => ({
    number: index + 1,
    markdown,
    html,
  }));
}

const usesHtmlOrImage = ({ markdown, html }) =>
  html.includes('<img') || (markdown.match(/<[a-z/!?][^\n>]{0,20}/gi) ?? []).some((tag) => html.includes(tag));

const decoded = (url) => URL.parse(url, 'https://example.com').href.replace(/%[\da-f]{2}/gi, unescape);

/** One notation for the spec's HTML and for ours, which has groups, its own code element, and `<p>` in tight lists. */
function canonical(node) {
  if (!(node instanceof Element)) return node instanceof Text ? node.data : '';
  if (node.localName === 'outkit-code') return `<pre>${JSON.stringify(node.code)}</pre>`;
  if (node.localName === 'pre') return `<pre>${JSON.stringify(node.textContent.replace(/\n$/, ''))}</pre>`;
  const inside = [...node.childNodes].map(canonical).join('');
  if (node.matches('div, body, .tight > li > p')) return inside;
  const href = node.getAttribute('href');
  const attributes = [href === null ? null : decoded(href), node.getAttribute('title'), node.getAttribute('start')];
  return `<${node.localName}${attributes
    .filter(Boolean)
    .map((value) => ` ${value}`)
    .join('')}>${inside}</${node.localName}>`;
}

const squeeze = (text) => text.replace(/\n*(<\/?(p|h\d|ul|ol|li|blockquote|pre|hr|br)\b[^>]*>)\n*/g, '$1').trim();

it('renders at least 97% of the CommonMark examples that use no raw HTML or image', async () => {
  const examples = (await loadExamples()).filter((example) => !usesHtmlOrImage(example));
  const text = await element('outkit-text');
  const failed = [];
  for (const { number, markdown, html } of examples) {
    text.content = '';
    await text.flush();
    text.content = markdown;
    await text.flush();
    const expected = new DOMParser().parseFromString(`<body>${html}`, 'text/html').body;
    if (squeeze(canonical(one(text, '.prose'))) !== squeeze(canonical(expected))) failed.push(number);
  }
  console.log(`CommonMark: ${examples.length - failed.length} of ${examples.length}; differing: ${failed}`);
  expect(examples.length).to.be.above(540);
  expect(failed.length / examples.length).to.be.at.most(0.03);
});
