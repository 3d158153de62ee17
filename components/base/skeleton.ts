import type { SkeletonShape } from '../../src/blocks/base/definition.js';
import { definitionOf } from '../../src/blocks/registry.js';
import { sketch, type Sketch } from './dom/patch.js';

/** The shapes that a placeholder can take. */
export type SkeletonType = 'table' | 'card' | 'chart' | 'text' | 'generic';

/** How many grey bars each shape has. `skeleton.styles.ts` lays them out. */
const BAR_COUNTS: Record<SkeletonShape, number> = {
  generic: 3,
  text: 3,
  table: 12,
  card: 3,
  chart: 7,
  tiles: 3,
  list: 6,
  pairs: 6,
  form: 5,
  pills: 3,
};

/** A placeholder in the shape that the definition of `component` asks for, or a generic one. */
export function skeletonSketch(component: string, label: string): Sketch {
  const shape = definitionOf(component)?.skeleton ?? 'generic';
  const bars = Array.from({ length: BAR_COUNTS[shape] }, () => sketch('i'));
  return sketch(
    'div',
    { class: `skeleton skeleton-${shape}`, part: 'skeleton', role: 'img', 'aria-label': label },
    bars,
  );
}
