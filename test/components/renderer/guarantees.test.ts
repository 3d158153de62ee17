// The streaming guarantees that concern the DOM. The ones about blocks alone are tested in Node.
import { expect, fixtureCleanup } from '@open-wc/testing';
import fc from 'fast-check';
import { EXAMPLES } from '../../../demo/gallery-examples.js';
import { SAMPLES } from '../../../demo/samples.js';
import { all, click, domOf, framesOf, one, renderer, shown, textsOf, type } from '../../support/dom.js';
import { check, chunkSizes, cut, markdownSoup } from '../../support/property.js';

const sampleText = fc.constantFrom(
  ...Object.values(SAMPLES).flatMap(({ moves }) => moves.flatMap(({ text }) => text ?? [])),
);

async function finalDom(chunks, method) {
  const answer = await renderer();
  await framesOf(answer, chunks, () => {}, method);
  answer.feedDone();
  await answer.flush();
  // A duration is a reading of the clock, not of the stream.
  const dom = domOf(answer).replace(/Thought for \d+ s/g, 'Reasoning');
  fixtureCleanup();
  return dom;
}

const word = fc.constantFrom('alpha', 'beta', 'gamma', 'Grüße', '京都');
const inline = fc
  .array(
    fc.tuple(
      word,
      fc.constantFrom('W', 'W', '**W**', '*W*', '`W`', '~~W~~', '[W](https://example.com/a)', '***W***', 'W&amp;W'),
    ),
    { minLength: 1, maxLength: 4 },
  )
  .map((parts) => parts.map(([text, form]) => form.replaceAll('W', text)).join(' '));
const FORMS = [
  'A',
  '## A',
  '- A\n- B',
  '1. A\n   - B',
  '> A\n> B',
  '| A | x |\n|---|---|\n| B | y |',
  '```js\nlet a\n```',
  '> [!TIP]\n> A',
  '**Note:** A',
];
const wellFormed = fc
  .array(fc.tuple(fc.constantFrom(...FORMS), inline, inline), { minLength: 1, maxLength: 4 })
  .map((blocks) =>
    blocks.map(([form, a, b]) => form.replace(/\b[AB]\b/g, (slot) => (slot === 'A' ? a : b))).join('\n\n'),
  );

describe('1. chunking is invisible', () => {
  const sameDom = (method) => async (text, sizes) => {
    expect(await finalDom(cut(text, sizes), method)).to.equal(await finalDom([text], method));
  };
  it('in any markdown', () => check(fc.asyncProperty(markdownSoup, chunkSizes, sameDom()), 200));
  it('in the sample answers', () => check(fc.asyncProperty(sampleText, chunkSizes, sameDom()), 12));
  it('in block JSON', () => {
    const json = fc
      .shuffledSubarray(
        EXAMPLES.map(({ block }) => block),
        { minLength: 1, maxLength: 3 },
      )
      .map((blocks) => JSON.stringify(blocks));
    return check(fc.asyncProperty(json, chunkSizes, sameDom('feedChunk')), 25);
  });
});

describe('2. a frame touches only the DOM that changed', () => {
  const SHAPES = {
    paragraphs: ['', 'Some **words**.\n\n'],
    list: ['', '- item\n'],
    table: ['| a |\n|---|\n', '| 1 |\n'],
    code: ['```js\n', 'let a = 1;\n'],
    paragraph: ['', 'more *words* '],
  };
  it('however long the answer is', () =>
    check(
      fc.asyncProperty(
        fc.constantFrom(...Object.values(SHAPES)),
        fc.integer({ min: 100, max: 400 }),
        async ([head, unit], count) => {
          const answer = await renderer();
          await framesOf(answer, [head + unit.repeat(count), unit]);
          let changes = 0;
          const observer = new MutationObserver((records) => (changes += records.length));
          for (const host of [answer, ...all(answer, '[nested]')]) {
            observer.observe(host.shadowRoot, {
              subtree: true,
              childList: true,
              characterData: true,
              attributes: true,
            });
          }
          await framesOf(answer, [unit]);
          expect(changes + observer.takeRecords().length).to.be.within(1, 20);
          fixtureCleanup();
        },
      ),
      20,
    ));
});

describe('4. nothing half-typed shows', () => {
  it('and no word that was shown disappears', () =>
    check(
      fc.asyncProperty(wellFormed, chunkSizes, async (text, sizes) => {
        const frames = await framesOf(
          await renderer(),
          cut(
            text,
            sizes.map((size) => (size % 5) + 1),
          ),
        );
        const words = frames.map((frame) => frame.match(/alpha|beta|gamma|Grüße|京都/g)?.length ?? 0);
        expect(frames.filter((frame) => /[*`~[\]|#>!]|&am|https/.test(frame))).to.eql([]);
        expect(words).to.eql(words.toSorted((a, b) => a - b));
        fixtureCleanup();
      }),
      100,
    ));
});

describe('5. the reader is not disturbed', () => {
  const finish = async (answer, rest, sizes, method) => {
    await framesOf(answer, cut(rest, sizes), () => {}, method);
    answer.feedDone();
    await answer.flush();
  };

  for (const [start, selector, rest] of [
    ['Select this', 'p', ' and **more**\nwords\n\n- next\n\n| a |\n|-|\n| 1 |'],
    ['**Select this', 'strong', ' and** more'],
    ['```js\nSelect this', 'code', '(1);\n'.repeat(40)],
    ['- Select this', 'li', '\n\n- loose now'],
    ['| a |\n|-|\n| Select this |\n', 'td', '| 2 |\n'.repeat(70)],
  ]) {
    it(`a selection in ${selector} survives`, () =>
      check(
        fc.asyncProperty(chunkSizes, async (sizes) => {
          const answer = await renderer();
          await framesOf(answer, [start]);
          const text = document.createTreeWalker(one(answer, selector), NodeFilter.SHOW_TEXT).nextNode();
          getSelection().setBaseAndExtent(text, 1, text, 6);
          await finish(answer, rest, sizes);
          expect(getSelection().toString()).to.equal('elect');
          fixtureCleanup();
        }),
        4,
      ));
  }

  it('sort order, ticks, typed values and focus survive', () =>
    check(
      fc.asyncProperty(chunkSizes, async (sizes) => {
        const [table, list, form] = [await renderer(), await renderer(), await renderer()];
        await framesOf(table, ['| n |\n|-|\n| 3 |\n| 1 |\n']);
        await framesOf(list, ['- [ ] one\n- [ ] tw']);
        await framesOf(form, ['```outkit\n{"c":"form","p":{"fields":[{"name":"a","label":"A']);
        await click(table, 'th button');
        await click(list, 'input', 1);
        await type(form, 'input', 'typed');
        const input = one(form, 'input');
        input.focus();
        await finish(table, '| 2 |\n\nDone', sizes);
        await finish(list, 'o\n- [ ] three', sizes);
        await finish(form, 'ge","value":"preset"},{"name":"b"}]}}\n```\nDone', sizes);
        expect(textsOf(table, 'td')).to.eql(['1', '2', '3']);
        expect(all(list, 'input').map(({ checked }) => checked)).to.eql([false, true, false]);
        expect([input.value, input.matches(':focus')]).to.eql(['typed', true]);
        fixtureCleanup();
      }),
      6,
    ));
});

describe('6. nothing is lost', () => {
  it('what showed before a failure stays', () =>
    check(
      fc.asyncProperty(wellFormed, fc.nat(), async (text, at) => {
        const answer = await renderer();
        const count = () => shown(answer).match(/alpha|beta|gamma/g)?.length ?? 0;
        const [before] = await framesOf(answer, [text.slice(0, at % text.length)], count);
        answer.feedEvent({ error: 'Boom' });
        await answer.flush();
        expect(count()).to.be.at.least(before);
        expect(textsOf(answer, '[role=alert]')).to.eql(['Boom']);
        expect(shown(answer)).not.to.match(/[*`~|]/);
        fixtureCleanup();
      }),
      60,
    ));
});

describe('7. model output is data', () => {
  it('whichever prop holds it', () => {
    const hostile = fc.constantFrom(
      'javascript:alert(1)',
      'https://example.com/a.png',
      '<img src=x onerror=a()>',
      '![a](//example.com/a) [b](javascript:a)',
      '"><style>*{}</style>',
    );
    return check(
      fc.asyncProperty(fc.constantFrom(...EXAMPLES), hostile, fc.nat(), async ({ block }, text, salt) => {
        const props = JSON.parse(
          JSON.stringify(block.props, (_key, value) =>
            typeof value === 'string' && (salt + value.length) % 3 ? text : value,
          ),
        );
        const answer = await renderer({
          spec: { ...block, props: { ...props, innerHTML: text, style: text }, meta: { title: text } },
        });
        expect(all(answer, 'img, script, style, iframe, [onerror], [href^="javascript" i]')).to.eql([]);
        fixtureCleanup();
      }),
      150,
    );
  });
});
