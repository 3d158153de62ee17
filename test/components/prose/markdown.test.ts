import { expect } from '@open-wc/testing';
import { all, click, framesOf, listen, one, renderer, shown, textsOf } from '../../support/dom.js';
import { streamed } from '../../support/streamed.js';

describe('markdown', () => {
  for (const [markdown, selector, texts] of [
    ['Basic is **$12 a month** and Team is $40 a month.', 'strong, outkit-math', ['$12 a month']],
    [
      'From $5-$10, or 20$, in $HOME/$USER and \\[1\\]',
      'p, outkit-math',
      ['From $5-$10, or 20$, in $HOME/$USER and [1]'],
    ],
    ['Tiers: $, $$ and $$$, or ${a}/${b}', 'p, outkit-math', ['Tiers: $, $$ and $$$, or ${a}/${b}']],
    ['| a | b |\n|-|-|\n| $P(A|B)$ | z |', 'td + td', ['z']],
    ['**截止日期（周五）**之前请提交。', 'strong', ['截止日期（周五）']],
    ['| a | b |\n|-|-|\n| `x | y` | z |', 'td', ['x | y', 'z']],
    ['```markdown\n# A\n```sh\nls\n```\nB\n```', 'pre', ['# A ```sh ls ``` B']],
    ['2~4 days or 9~14 days, not ~~30~~', 'del', ['30']],
    ['Return a Promise<Invoice> for <account id>', 'p', ['Return a Promise<Invoice> for <account id>']],
    [
      '<img src=x onerror=alert(1)> <script>a</script>',
      'p, img, script',
      ['<img src=x onerror=alert(1)> <script>a</script>'],
    ],
    ['H<sub>2</sub>O, x<sup>2</sup>, <kbd>Esc</kbd>', 'sub, sup, kbd', ['2', '2', 'Esc']],
    ['&copy; &hearts; &#65; &madeup;', 'p', ['© ♥ A &madeup;']],
    ['See www.example.com, or a@example.com.', 'a', ['www.example.com', 'a@example.com']],
    ['A claim[^a].\n\n| x |\n|-|\n\n[^a]: Its source', '.note, .footnote', ['1', '1 Its source']],
  ]) {
    it(`${JSON.stringify(markdown)} has ${selector}: ${texts}`, async () => {
      expect(textsOf((await streamed(markdown)).answer, selector)).to.eql(texts);
    });
  }

  it('a list after a line is never a heading', async () => {
    const { frames, answer } = await streamed('Things to pack\n- tent', (root) => all(root, 'h1, h2').length);
    expect([Math.max(...frames), textsOf(answer, 'li')]).to.eql([0, ['tent']]);
  });

  it('a link is its label alone until it closes', async () => {
    const chunks = ['Read the [setup gu', 'ide](https://docs.exam', 'ple.invalid/a)'];
    expect(await framesOf(await renderer(), chunks, (root) => [shown(root), one(root, 'a')?.href])).to.eql([
      ['Read the setup gu', undefined],
      ['Read the setup guide', undefined],
      ['Read the setup guide', 'https://docs.example.invalid/a'],
    ]);
  });

  it('numbers carry on over blank lines and fences', async () => {
    const { answer } = await streamed('1. a\n\n2. b\n```\nx\n```\n3. c');
    expect(all(answer, 'ol').map((list) => [list.start, list.children.length])).to.eql([
      [1, 2],
      [3, 1],
    ]);
  });

  it('a table is one table in every frame, and a <br> in it never shows', async () => {
    const { frames, answer } = await streamed(
      'Hours\n\n| Day | Open |\n|---|---|\n| Mon | 9-12<br>14-17 |\n| Tue | **9** |\n',
    );
    expect(frames.filter((text) => /[|<*]/.test(text))).to.eql([]);
    expect([all(answer, 'table').length, all(answer, 'td br').length]).to.eql([1, 1]);
  });

  it('links go only to http, https, mailto, tel and relative addresses', async () => {
    const refused = [
      'javascript:void%200',
      'JaVa&#115;cript:x',
      '<java\tscript:x>',
      'data:text/html,x',
      'vbscript:x',
      'file:///a',
    ];
    const allowed = ['https://example.com/', 'mailto:a@example.com', 'tel:+1', '/docs', '#top'];
    const { answer, frames } = await streamed(
      [...refused, ...allowed].map((url) => `[Open](${url})`).join(' '),
      (root) => all(root, '[href]').map((link) => link.getAttribute('href')),
    );
    expect([...new Set(frames.flat())]).to.eql(allowed);
    expect(shown(answer)).to.equal('Open '.repeat(11).trim());
  });

  it('an image is requested only from an allowed host, or on a click', async () => {
    const url = `${location.origin}/test/support/pixel.svg`;
    const { answer, frames } = await streamed(`![A map](${url})`, (root) => all(root, 'img').length);
    expect([Math.max(...frames), shown(answer)]).to.eql([0, `A map Load from ${location.host}`]);
    const events = listen(answer);
    await click(answer, 'button');
    expect([one(answer, 'img').src, events[0].action]).to.eql([url, 'load']);
    expect(one(await renderer({ markdown: `![](${url})`, imageHosts: location.hostname }), 'img').src).to.equal(url);
  });

  it('each block has its own direction', async () => {
    const answer = await renderer({ markdown: 'Hello\n\n- שלום' });
    expect(all(answer, '.group > [dir]').map((block) => getComputedStyle(block).direction)).to.eql(['ltr', 'rtl']);
  });

  for (const [markdown, side] of [
    ['- Hello\n- שלום', 'left'],
    ['- שלום\n- Hello', 'right'],
  ]) {
    it(`keeps items of either direction beside markers on the ${side}`, async () => {
      const gaps = all(await renderer({ markdown }), 'li').map((item) => {
        const text = new Range();
        text.selectNodeContents(item.firstChild);
        return Math.abs(Math.round(text.getBoundingClientRect()[side] - item.getBoundingClientRect()[side]));
      });
      expect(gaps).to.eql([0, 0]);
    });
  }
});

describe('what is held back', () => {
  it('is not the rest of a paragraph that has a pipe in it', async () => {
    const prose = 'Use ls | grep to find the files whose names hold a word, and then open them';
    expect((await streamed(prose)).frames.at(-1)).to.equal(prose);
  });

  it('is half a figure in a JSON string', async () => {
    const json = '{"c":"table","p":{"columns":["a"],"rows":[["$1,250"],["-1.5"]]}}';
    const frames = await framesOf(await renderer(), [...json], (answer) => textsOf(answer, 'td'), 'feedChunk');
    expect([...new Set(frames.flat())]).to.eql(['', '$1,250', '-1.5']);
  });
});
