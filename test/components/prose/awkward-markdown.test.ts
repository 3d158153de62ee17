// Input far beyond real use. Anything quadratic in it would run past the test's timeout.
import { expect } from '@open-wc/testing';
import { all, framesOf, renderer } from '../../support/dom.js';
import { cut } from '../../support/property.js';

describe('awkward markdown renders, whole and streamed', () => {
  const MARKS = [
    '[',
    '[a](',
    '![',
    '*',
    '*a ',
    '**a_',
    '>',
    '> - ',
    '`',
    '`a``',
    '<',
    '<b>',
    '&',
    '|',
    '\\',
    '$',
    '$a ',
    '\\(',
    '[^',
    '[a]: b\n',
    '#',
    ' ',
    '\n',
    'www.a',
    'a@',
    '1. ',
    '<details>\n',
    '<a href=a>',
    '\\boxed{',
    '【1',
    '[a](b c',
  ];
  for (const [name, text] of [
    ...MARKS.map((mark) => [JSON.stringify(mark), mark.repeat(20_000)]),
    ['a line of 1 MB', 'word '.repeat(210_000)],
  ]) {
    it(name, async () => {
      const answer = await renderer();
      await framesOf(answer, cut(`${text}\n\nThe end`, [Math.ceil(text.length / 8)]), () => {});
      answer.feedDone();
      await answer.flush();
      expect([
        answer.streamState,
        answer.toMarkdown().includes('The end'),
        all(answer, '.block > *').length > 0,
      ]).to.eql(['done', true, true]);
    });
  }
});
