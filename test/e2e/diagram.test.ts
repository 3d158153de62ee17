// Diagrams, drawn by Mermaid itself.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { MODULE, openPage } from '../support/site.js';

const MERMAID =
  '<script type="importmap">{"imports":{"mermaid":"/node_modules/mermaid/dist/mermaid.esm.min.mjs"}}</script>';
const PIE = 'pie\n"Tea": 5\n"Milk": 3\n"Juice": 2';
const PALETTES = { light: ['#0072b2', '#e69f00', '#009e73'], dark: ['#3d9be0', '#e69f00', '#12b886'] };

async function openDiagram(context, code, { attributes = '', ...options } = {}) {
  const page = await openPage(context, `${MERMAID}${MODULE}<outkit-renderer ${attributes}></outkit-renderer>`, options);
  await draw(page, code);
  return page;
}

const draw = (page, code) =>
  page
    .locator('outkit-renderer')
    .evaluate((answer, markdown) => Object.assign(answer, { markdown }).flush(), `\`\`\`mermaid\n${code}\n\`\`\``);

/** Those of `colours` that fill more than a few pixels of the drawing. */
const coloursShown = (page, colours) =>
  page.getByAltText('Diagram').evaluate(async (image, colours) => {
    await image.decode();
    const canvas = new OffscreenCanvas(600, 600).getContext('2d');
    canvas.drawImage(image, 0, 0, 600, 600);
    const pixels = new DataView(canvas.getImageData(0, 0, 600, 600).data.buffer);
    const counts = new Map();
    for (let at = 0; at < pixels.byteLength; at += 4) {
      counts.set(pixels.getUint32(at), (counts.get(pixels.getUint32(at)) ?? 0) + 1);
    }
    return colours.filter((colour) => counts.get(parseInt(`${colour.slice(1)}ff`, 16)) > 100);
  }, colours);

for (const [theme, palette] of Object.entries(PALETTES)) {
  test(`slices, series, sections and branches take the ${theme} chart palette`, async (t) => {
    const page = await openDiagram(t, PIE, { attributes: `theme="${theme}"` });
    for (const code of [
      PIE,
      'xychart-beta\nx-axis [a]\ny-axis 0 --> 9\nbar [9]\nbar [6]\nbar [3]',
      'timeline\n2001 : Born\n2007 : School\n2020 : Work',
      'mindmap\n  root((Trip))\n    Food\n    Beds',
      'gitGraph\ncommit\nbranch a\ncommit\nbranch b\ncommit',
    ]) {
      await draw(page, code);
      assert.deepEqual(await coloursShown(page, palette), palette, code);
    }
  });
}

test('a pie follows the page’s own palette', async (t) => {
  const page = await openDiagram(t, PIE, { attributes: 'style="--outkit-chart-2: rebeccapurple"' });
  assert.deepEqual(await coloursShown(page, ['#663399', '#e69f00']), ['#663399']);
});

test('a pie takes colours that depend on the scheme or are translucent, as design systems write them', async (t) => {
  const style = '--outkit-chart-1: light-dark(#663399, #fff); --outkit-chart-2: rgb(0 0 0 / 60%)';
  const page = await openDiagram(t, PIE, { attributes: `style="${style}"` });
  assert.deepEqual(await coloursShown(page, ['#663399', '#666666']), ['#663399', '#666666']);
});

test('a small diagram fills the whole screen, and Escape brings it back', async (t) => {
  const page = await openDiagram(t, 'graph LR\nA --> B', { viewport: { width: 900, height: 600 } });
  const image = page.getByAltText('Diagram');
  const before = await image.boundingBox();
  await page.getByRole('button', { name: 'Full screen' }).click();
  await page.getByRole('dialog', { name: 'Diagram' }).waitFor();
  const { width, height } = await image.boundingBox();
  assert.ok(width > 800 && height > 480 && height < 600, `${width} by ${height}`);
  await page.keyboard.press('Escape');
  assert.deepEqual(await image.boundingBox(), before);
});

test('on a phone’s whole screen a wide diagram keeps its size, and scrolls', async (t) => {
  const page = await openDiagram(t, `graph LR\n${[...'ABCDEFGH'].join(' --> ')}`, {
    viewport: { width: 360, height: 640 },
  });
  await page.getByRole('button', { name: 'Full screen' }).click();
  const scroller = page.locator('dialog .diagram[tabindex="0"]');
  assert.ok(await scroller.evaluate((box) => box.scrollWidth > 2 * box.clientWidth));
});
