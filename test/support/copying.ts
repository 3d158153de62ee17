// Selects and copies with real keys and a real mouse. It uses only what Playwright's and Puppeteer's pages share.

export const ANSWER = [
  '## Plan',
  'The area is $\\frac{b h}{2}$ in all!',
  '| Item | Cost |\n|---|---|\n| Tea | 3 |\n| Milk | |',
  '3. Boil\n   - salt\n   - oil\n4. Drain',
  '```py\nif a:\n\n    print(a)  # twice\n```',
  '$$a^2 + b^2$$',
  'Last words',
].join('\n\n');

export const ANSWER_AS_TEXT = [
  'Plan',
  'The area is $\\frac{b h}{2}$ in all!',
  'Item\tCost\nTea\t3\nMilk\t',
  '3. Boil\n   - salt\n   - oil\n4. Drain',
  'if a:\n\n    print(a)  # twice',
  '$$a^2 + b^2$$',
  'Last words',
].join('\n\n');

export function show(page, tag, properties) {
  return page.evaluate(
    async ([tag, properties]) => {
      await customElements.whenDefined(tag);
      await Object.assign(document.querySelector(tag), properties).flush();
    },
    [tag, properties],
  );
}

export async function pressWithControl(page, key) {
  await page.keyboard.down('Control');
  // The code for copying starts to load at this key, and a person takes a moment to find the next.
  await new Promise((resolve) => setTimeout(resolve, 400));
  await page.keyboard.press(key);
  await page.keyboard.up('Control');
}

/** The point just inside the `start` or the `end` of `words`. */
export function pointAt(page, words, edge = 'start') {
  return page.evaluate(
    ([words, edge]) => {
      const nodes = new Set([document.body]);
      // A loop over a Set also visits what is added to it on the way.
      for (const node of nodes) (node.shadowRoot ?? node).childNodes.forEach((child) => nodes.add(child));
      const text = [...nodes].find((node) => node instanceof Text && node.data.includes(words));
      const range = new Range();
      range.setStart(text, text.data.indexOf(words));
      range.setEnd(text, range.startOffset + words.length);
      const { left, right, top, height } = range.getBoundingClientRect();
      return [edge === 'start' ? left + 1 : right - 1, top + height / 2];
    },
    [words, edge],
  );
}

export async function drag(page, from, to) {
  await page.mouse.move(...(await pointAt(page, from)));
  await page.mouse.down();
  await page.mouse.move(...(await pointAt(page, to, 'end')), { steps: 4 });
  await page.mouse.up();
}

/** Presses Ctrl+C, and gives the text and the HTML that a paste then gets. */
export async function copy(page) {
  await pressWithControl(page, 'c');
  await page.evaluate(() => {
    const box = document.body.appendChild(document.createElement('textarea'));
    box.focus();
    window.pasted = new Promise((resolve) => {
      box.addEventListener('paste', ({ clipboardData }) =>
        resolve({ text: clipboardData.getData('text/plain'), html: clipboardData.getData('text/html') }),
      );
    }).finally(() => box.remove());
  });
  await pressWithControl(page, 'v');
  return page.evaluate(() => window.pasted);
}
