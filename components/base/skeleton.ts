import { view, type View } from './dom/patch.js';

export type SkeletonType = 'table' | 'card' | 'chart' | 'text' | 'generic';

/** Each shape, how many bones it has, and the blocks that it stands for. */
const SHAPES: [shape: string, bones: number, blocks: RegExp][] = [
  ['table', 12, /^table$/],
  ['card', 3, /^(card|image|tabs)$/],
  ['chart', 7, /^chart$/],
  ['text', 3, /^(text|reasoning)$/],
  ['tiles', 3, /^(stats|sources)$/],
  ['list', 6, /^(steps|timeline|checkbox)$/],
  ['pairs', 6, /^keyvalue$/],
  ['form', 5, /^form$/],
  ['pills', 3, /^actions$/],
  ['generic', 3, /^/],
];

/** A placeholder in the shape of `component`, or a generic one. */
export function skeletonView(component: string, label: string): View {
  const [type, length] = SHAPES.find(([, , blocks]) => blocks.test(component))!;
  const bones = Array.from({ length }, () => view('i'));
  return view('div', { class: `skeleton skeleton-${type}`, part: 'skeleton', role: 'img', 'aria-label': label }, bones);
}
