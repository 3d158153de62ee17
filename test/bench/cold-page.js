// What the benchmark does in a page that has loaded nothing yet. Each scenario gives the function that is measured.
import { chunksOf } from './texts.js';

const CHARACTERS_PER_FRAME = 16;
const nextFrame = () => new Promise(requestAnimationFrame);

async function stream(text) {
  const renderer = document.body.appendChild(document.createElement('outkit-renderer'));
  for (const chunk of chunksOf(text, CHARACTERS_PER_FRAME)) {
    await nextFrame();
    renderer.feedText(chunk);
    scrollTo(0, 1e7);
  }
  renderer.feedDone();
  return renderer;
}

/** Loads the kit and streams each of `texts`, until all that they need has come and has been drawn. */
export function fromCold(texts) {
  return async () => {
    await import('/dist/cdn/outkit.js');
    const renderers = [];
    for (const text of texts) renderers.push(await stream(text));
    await Promise.all(renderers.map((renderer) => renderer.flush()));
    for (let rest = 0; rest < 2; rest++) await nextFrame();
  };
}

/** Streams each of `texts` once the kit has its first load, and waits for no lazy part. */
export async function afterFirstLoad(texts) {
  await import('/dist/cdn/outkit.js');
  return async () => {
    for (const text of texts) await stream(text);
  };
}
