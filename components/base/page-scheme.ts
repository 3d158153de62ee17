// Reads whether the page is light or dark where an element stands.
import { flatPath } from './dom/copy/flat-tree.js';
import { MIDDLE_GREY, shadesIn, type Shade } from './shade.js';

export type Scheme = 'light' | 'dark';

export const SYSTEM_IS_DARK = '(prefers-color-scheme: dark)';

function schemesNamedAt(element: Element): Scheme[] {
  let value = getComputedStyle(element).colorScheme;
  // The `<meta>` tag sets the page's schemes without showing in any computed style.
  if (value === 'normal') {
    value = element.ownerDocument.head?.querySelector('meta[name=color-scheme]')?.getAttribute('content') ?? '';
  }
  const words = value.split(/[\s,]+/);
  return (['light', 'dark'] as const).filter((scheme) => words.includes(scheme));
}

/** During a transition this is the colour at its end, so that the kit switches when the page does. */
function backgroundColourOf(element: Element, style: CSSStyleDeclaration): string {
  if (style.transitionDuration === '0s') return style.backgroundColor;
  const effect = element
    .getAnimations()
    .find((each) => 'transitionProperty' in each && each.transitionProperty === 'background-color')?.effect;
  const end = effect instanceof KeyframeEffect ? effect.getKeyframes().at(-1)?.backgroundColor : undefined;
  return String(end ?? style.backgroundColor);
}

/** A gradient counts, as the mean of its stops, if it hides what is behind it. Any other is an ornament. */
function gradientOf({ backgroundImage, backgroundSize }: CSSStyleDeclaration): Shade[] {
  const stops = backgroundImage.includes('url(') ? [] : shadesIn(backgroundImage);
  const covers = stops.length > 0 && stops.every(({ alpha }) => alpha === 1) && !backgroundSize.includes('px');
  return covers ? [{ grey: stops.reduce((sum, { grey }) => sum + grey, 0) / stops.length, alpha: 1 }] : [];
}

/** What an element paints behind its content, from the top layer down. */
function layersOf(node: Node): Shade[] {
  if (!(node instanceof Element)) return [];
  const style = getComputedStyle(node);
  if (style.display === 'contents') return [];
  return [...gradientOf(style), ...shadesIn(backgroundColourOf(node, style))];
}

/** Blends the backgrounds behind `element`. Where they let it through, the browser's `canvas` shows. */
function paintedScheme(element: Element, canvas: Scheme): Scheme | undefined {
  let grey = 0;
  let uncovered = 1;
  for (const node of flatPath(element)) {
    for (const layer of layersOf(node)) {
      grey += uncovered * layer.alpha * layer.grey;
      uncovered *= 1 - layer.alpha;
    }
    if (uncovered === 0) break;
  }
  if (uncovered === 1) return undefined;
  return grey + (canvas === 'light' ? uncovered : 0) < MIDDLE_GREY ? 'dark' : 'light';
}

/** The one scheme that `color-scheme` names, or else that of the background. A page may give neither. */
export function pageSchemeAt(element: Element): Scheme | undefined {
  const named = schemesNamedAt(element);
  if (named.length === 1) return named[0];
  if (named.length === 0) return paintedScheme(element, 'light');
  const system = matchMedia(SYSTEM_IS_DARK).matches ? 'dark' : 'light';
  return paintedScheme(element, system) ?? system;
}

/** Whether the page has set `--outkit-bg` to a dark colour. `tokens.ts` has the browser resolve it as `flood-color`. */
export function hasDarkTokens(element: Element): boolean {
  const [background] = shadesIn(getComputedStyle(element).floodColor);
  return !!background && background.alpha > 0.5 && background.grey < MIDDLE_GREY;
}
