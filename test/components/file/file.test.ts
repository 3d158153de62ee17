import { expect } from '@open-wc/testing';
import { element, one } from '../../support/dom.js';
import { example } from '../../support/examples.js';

it('<outkit-file> saves its own bytes as no type that a browser would open', async () => {
  const [file] = await example('file', { url: 'data:text/html,<script></script>' });
  expect([one(file, 'a').href, one(file, 'a').download]).to.eql([
    'data:application/octet-stream,<script></script>',
    'rents.csv',
  ]);
});

it('<outkit-file> with no name takes it from its address', async () => {
  const names = [];
  for (const url of ['https://example.com/Q3%20report.pdf?v=2', '/files/a.csv', '/100%.txt'])
    names.push(one(await element('outkit-file', { url }), 'span').innerText.split('\n')[0]);
  expect(names).to.eql(['Q3 report.pdf', 'a.csv', '100%.txt']);
});
