import { expect } from '@open-wc/testing';
import { element, textsOf } from '../../support/dom.js';

it('a pie of percentages names them as given', async () => {
  const pie = await element('outkit-chart', {
    type: 'pie',
    unit: '%',
    labels: ['a', 'b'],
    series: [{ data: [65, 18] }],
  });
  expect(textsOf(pie, '.legend b')).to.eql(['65%', '18%']);
});
