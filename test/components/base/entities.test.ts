import { expect } from '@open-wc/testing';
import { decodeEntity } from '../../../components/base/entities.js';

describe('decodeEntity', () => {
  for (const [name, text] of [
    ['copy', '©'],
    ['CounterClockwiseContourIntegral', '∳'],
    ['frac12', '½'],
    ['ngE', '≧̸'],
    ['semi', ';'],
    ['LT', '<'],
    ['NewLine', '\n'],
  ]) {
    it(`decodes &${name};`, () => expect(decodeEntity(name)).to.equal(text));
  }

  it('knows no made-up name', () => expect(decodeEntity('madeup')).to.equal(undefined));

  it('knows no name that only starts with a real one', () => expect(decodeEntity('notit')).to.equal(undefined));

  it('refuses a name that holds markup', () => expect(decodeEntity('lt;<b>x</b>&gt')).to.equal(undefined));
});
