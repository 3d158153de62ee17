import { expect } from '@open-wc/testing';
import { element, one, renderer, shown } from '../../support/dom.js';

for (const [component, data] of Object.entries({ table: { rows: [['a']] }, chart: { series: [{ data: [1] }] } })) {
  describe(`a ${component}’s title`, () => {
    const props = { ...data, title: 'Rainfall', description: 'Each spring' };

    it('shows with its description, and is no tooltip', async () => {
      const alone = await element(`outkit-${component}`, props);
      expect(shown(alone)).to.match(/^Rainfall Each spring/);
      expect(alone.hasAttribute('title')).to.equal(false);
      expect(one(alone, '.frame').getAttribute('title')).to.equal('');
    });

    it('shows once when `meta` has it too', async () => {
      const answer = await renderer({ spec: { component, props, meta: { title: 'Rainfall' } } });
      expect(shown(answer).match(/Rainfall/g)).to.have.length(1);
    });

    it('shows under another title in `meta`', async () => {
      const answer = await renderer({ spec: { component, props, meta: { title: 'Weather' } } });
      expect(shown(answer)).to.match(/^Weather Rainfall/);
    });
  });
}
