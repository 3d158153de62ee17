// Runs in the browser. It finds out which tokens the blocks really read.
import { add, descendants, unfold } from '../support/page.js';
import { MORE_BLOCKS } from './tour.js';

const LOOKS = [
  'color',
  'background-color',
  'border-top-color',
  'fill',
  'stroke',
  'font-family',
  'font-size',
  'border-top-left-radius',
  'margin-top',
  'padding-top',
  'row-gap',
  'max-height',
];

function valueFor(token) {
  if (/-(font-size|radius|gap|padding|max-height)/.test(token)) return '37px';
  return token.includes('-font') ? 'cursive' : 'rgb(1, 2, 3)';
}

/** Those of `tokens` that change how a block or the chat looks in `theme`, when the page sets them. */
export async function tokensInEffect(savedBlocks, theme, tokens) {
  const renderer = await add('outkit-renderer', { theme, blocks: [...savedBlocks, ...MORE_BLOCKS] });
  await unfold(renderer);
  const chat = await add('outkit-chat', { theme, messages: [{ role: 'user', content: 'Hello' }] });
  const styles = [renderer, chat].flatMap(descendants).map((inner) => getComputedStyle(inner));
  const lookOf = (style) => LOOKS.map((name) => style.getPropertyValue(name)).join();
  const before = styles.map(lookOf);
  const inEffect = tokens.filter((token) => {
    document.body.style.setProperty(token, valueFor(token));
    const hasChanged = styles.some((style, index) => lookOf(style) !== before[index]);
    document.body.style.removeProperty(token);
    return hasChanged;
  });
  renderer.remove();
  chat.remove();
  return inEffect;
}
