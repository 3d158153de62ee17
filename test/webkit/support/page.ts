// A page over WebDriver, with real keys and a real mouse. Selectors look into every shadow root.
import assert from 'node:assert/strict';
import { setTimeout as sleep } from 'node:timers/promises';

const KEYS = { Tab: '\ue004', Enter: '\ue007', Control: '\ue009', Escape: '\ue00c' };
const WAIT_MS = 30_000;

/** Runs in the page. */
function findAll(selector, root = document) {
  return [...root.querySelectorAll('*')].flatMap((element) => [
    ...(element.matches(selector) ? [element] : []),
    ...(element.shadowRoot ? findAll(selector, element.shadowRoot) : []),
  ]);
}

/** `send` runs one command of a WebDriver session. */
export function pageOf(send) {
  const perform = (source) => send('POST', '/actions', { actions: [source] });
  const pressKeys = (...actions) => perform({ type: 'key', id: 'keyboard', actions });
  const point = (...actions) => perform({ type: 'pointer', id: 'mouse', actions });
  const key = (type, name) => ({ type, value: KEYS[name] ?? name });
  const stroke = (name) => [key('keyDown', name), key('keyUp', name)];

  /** `work` may call `findAll`. The compiler wraps named functions in `__name`, which the page does not have. */
  function evaluate(work, ...args) {
    const script = `const __name = (named) => named; ${findAll}; return (${work})(...arguments);`;
    return send('POST', '/execute/sync', { script, args });
  }

  /** Gives the first truthy result of `work` in the page. */
  async function until(work, ...args) {
    for (const start = Date.now(); Date.now() - start < WAIT_MS; await sleep(50)) {
      const result = await evaluate(work, ...args);
      if (result) return result;
    }
    return assert.fail(`This never held: ${work} with ${JSON.stringify(args)}`);
  }

  const untilText = (selector, { source }) =>
    until((all, pattern) => findAll(all).some((each) => RegExp(pattern).test(each.textContent)), selector, source);

  /** Where the first match is that takes any room. It waits for one. */
  const boxOf = (selector) =>
    until(
      (all) =>
        findAll(all)
          .map((each) => each.getBoundingClientRect().toJSON())
          .find(({ width }) => width),
      selector,
    );

  const mouse = {
    move: (x, y) => point({ type: 'pointerMove', x: Math.round(x), y: Math.round(y) }),
    down: () => point({ type: 'pointerDown', button: 0 }),
    up: () => point({ type: 'pointerUp', button: 0 }),
  };

  async function hover(selector) {
    await boxOf(selector);
    await evaluate(
      (all) =>
        findAll(all)
          .find((each) => each.getClientRects().length)
          .scrollIntoView({ block: 'nearest' }),
      selector,
    );
    const { x, y, width, height } = await boxOf(selector);
    await mouse.move(x + width / 2, y + height / 2);
  }

  async function click(selector) {
    await hover(selector);
    await mouse.down();
    await mouse.up();
  }

  return {
    evaluate,
    until,
    untilText,
    boxOf,
    mouse,
    hover,
    click,
    keyboard: {
      down: (name) => pressKeys(key('keyDown', name)),
      up: (name) => pressKeys(key('keyUp', name)),
      press: (name) => pressKeys(...stroke(name)),
      type: (text) => pressKeys(...[...text].flatMap(stroke)),
    },
    textsOf: (selector) => evaluate((all) => findAll(all).map((each) => each.textContent.trim()), selector),
    goto: (url) => send('POST', '/url', { url }),
    reload: () => send('POST', '/refresh', {}),
    resize: (width, height) => send('POST', '/window/rect', { width, height }),
    screenshot: async () => Buffer.from(await send('GET', '/screenshot'), 'base64'),
  };
}
