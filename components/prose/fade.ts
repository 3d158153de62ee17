// Fades new words in. They are in the DOM and readable from their first frame: only their colour changes, through CSS
// custom highlights. So no node is added, no selection moves, and the DOM is the same with the fade as without it.
import { css, unsafeCSS } from 'lit';
import type { Sketch } from '../base/dom/patch.js';
import { FrameTask } from '../base/frame-task.js';

/** A highlight cannot be animated, so words pass through one for each of these opacities, in percent. */
const OPACITIES = [25, 42, 58, 72, 84, 93];
const STEP_MS = 45;
/** About a screenful. Of a larger burst only the end fades, which bounds the work of a frame. */
const MAX_CHARACTERS = 2000;

const nameOf = (opacity: number): string => `outkit-fade-${opacity}`;

const ruleFor = (opacity: number): string =>
  `::highlight(${nameOf(opacity)}){color:color-mix(in srgb,var(--_ink,var(--_text)) ${opacity}%,transparent)}`;

/** Chromium cannot mix `currentColor` in a highlight, so text of another colour names it in `--_ink`. */
const fadeStyles = css`
  a,
  .note,
  .citation {
    --_ink: var(--_primary-ink);
  }
  :host(outkit-reasoning),
  :is(del, s, dt, figcaption, .footnote, [data-variant='caption']) {
    --_ink: var(--_muted);
  }
  @media screen and (forced-colors: none) {
    ${unsafeCSS(OPACITIES.map(ruleFor).join(''))}
  }
`;

/** Characters that came in one frame. Their place is counted from the end, because the nodes under them may change. */
interface Arrival {
  characters: number;
  time: number;
}

const reducedMotion = matchMedia('(prefers-reduced-motion)');
const sketchLengths = new WeakMap<object, number>();
/** For each element with words that are still fading, their arrivals from the newest to the oldest. */
const fading = new Map<Element, Arrival[]>();
const nextFrame = new FrameTask(paint);

/** A sketch that kept its identity is not counted again. */
function lengthOf(described: Sketch): number {
  if (typeof described === 'string') return described.length;
  const length = sketchLengths.get(described) ?? totalLength(described.children ?? []);
  sketchLengths.set(described, length);
  return length;
}

function totalLength(sketches: readonly Sketch[]): number {
  return sketches.reduce((sum, described) => sum + lengthOf(described), 0);
}

function* textsFromEnd(parent: Node): Generator<Text, undefined> {
  for (let node = parent.lastChild; node; node = node.previousSibling) {
    if (node instanceof Text) yield node;
    else yield* textsFromEnd(node);
  }
}

/** Gives a function that steps back through the text of `root`, and returns the ranges that it passed. */
function backwardReader(root: Element): (characters: number) => StaticRange[] {
  const texts = textsFromEnd(root);
  let text = texts.next().value;
  let endOffset = text?.length ?? 0;
  return (characters) => {
    const ranges: StaticRange[] = [];
    for (let left = characters; text && left > 0;) {
      const startOffset = Math.max(0, endOffset - left);
      ranges.push(new StaticRange({ startContainer: text, startOffset, endContainer: text, endOffset }));
      left -= endOffset - startOffset;
      if (startOffset === 0) text = texts.next().value;
      endOffset = startOffset || (text?.length ?? 0);
    }
    return ranges;
  };
}

/** Gives each arrival the opacity of its age, and forgets those that are done. */
function paint(): void {
  const now = performance.now();
  const stepOf = ({ time }: Arrival): number => Math.floor((now - time) / STEP_MS);
  const rangesByStep = OPACITIES.map((): StaticRange[] => []);
  for (const [root, all] of fading) {
    const arrivals = all.filter((arrival) => stepOf(arrival) < OPACITIES.length);
    if (arrivals.length > 0) fading.set(root, arrivals);
    else fading.delete(root);
    const readBack = backwardReader(root);
    for (const arrival of arrivals) rangesByStep[stepOf(arrival)]?.push(...readBack(arrival.characters));
  }
  OPACITIES.forEach((opacity, step) => {
    const ranges = rangesByStep[step];
    if (ranges?.length) CSS.highlights.set(nameOf(opacity), new Highlight(...ranges));
    else CSS.highlights.delete(nameOf(opacity));
  });
  if (fading.size > 0) nextFrame.request();
}

function adoptFadeStyles(element: Element): void {
  const root = element.getRootNode();
  const sheet = fadeStyles.styleSheet;
  if (!(root instanceof ShadowRoot) || !sheet || root.adoptedStyleSheets.includes(sheet)) return;
  root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheet];
}

/** Fades in the characters that `element`, which has just been given the sketches `after`, has gained since `before`. */
export function fadeGrowth(element: Element, before: readonly Sketch[], after: readonly Sketch[]): void {
  // Highlights and style sheets belong to one document, so text that was moved into a frame just appears.
  if (reducedMotion.matches || !CSS.highlights || element.ownerDocument !== document) return;
  const characters = Math.min(totalLength(after) - totalLength(before), MAX_CHARACTERS);
  if (characters > 0) fading.set(element, [{ characters, time: performance.now() }, ...(fading.get(element) ?? [])]);
  if (!fading.has(element)) return;
  // This waits for the rest of the update, which connects a new element, but not for the next frame.
  queueMicrotask(() => {
    adoptFadeStyles(element);
    paint();
  });
}
