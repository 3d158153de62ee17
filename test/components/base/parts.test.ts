import { expect, nextFrame } from '@open-wc/testing';
import '../../../components/chat.js';
import { EXAMPLES } from '../../../demo/gallery-examples.js';
import { defineBlock } from '../../../src/blocks/define-block.js';
import { all, element, one, renderer } from '../../support/dom.js';

const PROSE = 'A ![picture](https://example.com/a.png)\n\n- Run:\n\n  ```js\n  run();\n  ```';
const EVERY_BLOCK = [...EXAMPLES.map(({ block }) => block), { c: 'text', p: { content: PROSE } }];
const inTabs = (blocks) => [{ c: 'tabs', p: { items: [{ label: 'One', blocks }] } }];

const inChat = (blocks) =>
  element('outkit-chat', {
    messages: [
      { role: 'user', content: 'Show me' },
      { role: 'assistant', content: JSON.stringify(blocks) },
    ],
  });

let sheet;
beforeEach(() => (sheet = document.head.appendChild(document.createElement('style'))));
afterEach(() => sheet.remove());

/** The parts inside `host` that a rule of the page does not reach. */
function unreached(host) {
  const parts = all(host, '[part]');
  const names = new Set(parts.flatMap(({ part }) => [...part]));
  sheet.textContent = [...names].map((name) => `${host.localName}::part(${name}) { order: 77 }`).join('');
  return [...new Set(parts.filter((part) => getComputedStyle(part).order !== '77').map(({ part }) => part.value))];
}

customElements.define(
  'my-meter',
  class extends HTMLElement {
    connectedCallback() {
      if (!this.shadowRoot) this.attachShadow({ mode: 'open' }).innerHTML = '<b part="needle"></b>';
    }
  },
);
defineBlock({ name: 'meter', tag: 'my-meter', description: 'A meter.', schema: { type: 'object', properties: {} } });
const METER = { c: 'meter', p: { level: 1 } };

for (const [where, show] of [
  ['a renderer', (blocks) => renderer({ blocks })],
  ['a chat', inChat],
]) {
  describe(`from outside ${where}, ::part reaches`, () => {
    it('every part of every block', async () => {
      const host = await show(EVERY_BLOCK);
      expect(all(host, '[part]').length).to.be.above(100);
      expect(unreached(host)).to.eql([]);
    });

    it('the parts of blocks inside another', async () => {
      const host = await show(inTabs(EVERY_BLOCK));
      expect(all(host, 'outkit-table')).not.to.be.empty;
      expect(unreached(host)).to.eql([]);
    });

    it('a block of the page’s own, and the parts that it has or renders later', async () => {
      const host = await show(inTabs([METER]));
      one(host, 'my-meter').shadowRoot.append(Object.assign(document.createElement('i'), { part: 'scale' }));
      await nextFrame();
      expect(all(host, '[part=my-meter], [part=needle], [part=scale]')).to.have.length(3);
      expect(unreached(host)).to.eql([]);
    });
  });
}
