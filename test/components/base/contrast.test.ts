import { expect, fixture } from '@open-wc/testing';
import '../../../components/chat.js';
import { contrastOf, rgbOf } from '../../support/colours.js';
import { one, type } from '../../support/dom.js';

const BLOCKS = JSON.stringify(['[A link](https://example.com)', { c: 'form', p: { fields: ['Name'] } }]);

async function branded(style, theme = 'light') {
  const answer = await fixture(
    `<outkit-renderer theme="${theme}" style="${style}" blocks='${BLOCKS}'></outkit-renderer>`,
  );
  await answer.flush();
  const [button, link, surface] = ['.primary', 'a', '.surface'].map((name) => getComputedStyle(one(answer, name)));
  return { button, link, surface };
}

for (const theme of ['light', 'dark']) {
  for (const brand of ['#ffcc00', '#000', '#fff', '#001f5b', '#e50914', '#777', 'oklch(0.85 0.2 140)']) {
    describe(`the brand ${brand} in the ${theme} theme`, () => {
      it('fills the main button as it is', async () => {
        const { button } = await branded(`--outkit-primary: ${brand}`, theme);
        expect(rgbOf(button.backgroundColor)).to.eql(rgbOf(brand));
      });

      it('has black or white on it, whichever reads better', async () => {
        const { button } = await branded(`--outkit-primary: ${brand}`, theme);
        const better = contrastOf(brand, '#000') > contrastOf(brand, '#fff') ? '#000' : '#fff';
        expect(rgbOf(button.color)).to.eql(rgbOf(better));
      });

      it('makes a link that can be read', async () => {
        const { link, surface } = await branded(`--outkit-primary: ${brand}`, theme);
        expect(contrastOf(link.color, surface.backgroundColor)).to.be.above(4.5);
      });
    });
  }
}

it('a brand that reads well as text is not adjusted', async () => {
  expect(rgbOf((await branded('--outkit-primary: #001f5b')).link.color)).to.eql(rgbOf('#001f5b'));
});

it('a link can be read where the light theme has been given a dark background', async () => {
  const { link } = await branded('--outkit-primary: #001f5b; --outkit-bg: #111');
  expect(contrastOf(link.color, '#111')).to.be.above(4.5);
});

it('--outkit-on-primary sets the text of the main button', async () => {
  expect((await branded('--outkit-on-primary: rgb(1, 2, 3)')).button.color).to.equal('rgb(1, 2, 3)');
});

for (const selector of ['.send', '.launcher']) {
  it(`the chat's ${selector} takes the brand`, async () => {
    const chat = await fixture('<outkit-chat mode="popup" open style="--outkit-primary: #fc0"></outkit-chat>');
    await chat.flush();
    await type(chat, 'textarea', 'Hello');
    const { backgroundColor, color } = getComputedStyle(one(chat, selector));
    expect([backgroundColor, color].map(rgbOf)).to.eql(['#fc0', '#000'].map(rgbOf));
  });
}

for (const [count, expected] of [
  [1, '#fc0'],
  [2, '#0072b2'],
]) {
  it(`the first of ${count} series in a chart is ${expected} under a yellow brand`, async () => {
    const chart = await fixture('<outkit-chart style="--outkit-primary: #fc0"></outkit-chart>');
    const series = ['a', 'b'].slice(0, count).map((name) => ({ name, data: [1, 2] }));
    await Object.assign(chart, { labels: ['x', 'y'], series }).flush();
    expect(rgbOf(getComputedStyle(one(chart, '.legend i')).backgroundColor)).to.eql(rgbOf(expected));
  });
}

for (const [style, expected] of [
  ['', '#e2e8f0'],
  ['--outkit-bg: #fff; --outkit-text: #000', '#dbdbdb'],
  ['--outkit-bg: #fff; --outkit-border: red', 'red'],
  ['color-scheme: dark; --outkit-bg: #fff', '#29364c'],
  ['color-scheme: dark; --outkit-bg: #000; --outkit-text: #fff', '#242424'],
  ['color-scheme: dark; --outkit-bg-dark: #000; --outkit-text-dark: #fff', '#242424'],
]) {
  it(`a border is ${expected} with the style "${style}"`, async () => {
    const list = await fixture(`<outkit-checkbox style="${style}" items='["a"]'></outkit-checkbox>`);
    await list.flush();
    expect(rgbOf(getComputedStyle(one(list, '.frame')).borderTopColor)).to.eql(rgbOf(expected));
  });
}
