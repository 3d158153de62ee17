import { expect } from '@open-wc/testing';
import { textsOf } from '../../support/dom.js';
import { example } from '../../support/examples.js';

it('<outkit-code> colours its code, across lines too', async () => {
  const [code] = await example('code', { language: 'js', code: '/* a\nb */ return "c"' });
  expect([textsOf(code, '.comment'), textsOf(code, '.keyword, .string'), textsOf(code, '.bar-title')]).to.eql([
    ['/* a', 'b */'],
    ['return', '"c"'],
    ['primes.py'],
  ]);
});
