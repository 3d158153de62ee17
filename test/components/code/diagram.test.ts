import { expect } from '@open-wc/testing';
import { renderer, textsOf } from '../../support/dom.js';

describe('diagrams', () => {
  it('without Mermaid a diagram shows its source', async () => {
    expect(textsOf(await renderer({ markdown: '```mermaid\ngraph LR\n```' }), 'pre:not([hidden])')).to.eql([
      'graph LR',
    ]);
  });
});
