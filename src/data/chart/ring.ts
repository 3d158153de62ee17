// The geometry of a pie or donut. An angle is a fraction of the circle, clockwise from 0 at the top to 1.
import type { Point } from './drawing.js';
import { EPSILON } from './scale.js';

export interface Ring {
  centre: Point;
  outer: number;
  /** The radius of the hole, which is zero for a pie. */
  inner: number;
}

const FULL_CIRCLE = Math.PI * 2;

export const pointAt = (centre: Point, angle: number, radius: number): Point => ({
  x: centre.x + Math.sin(angle * FULL_CIRCLE) * radius,
  y: centre.y - Math.cos(angle * FULL_CIRCLE) * radius,
});

export const angleOf = (centre: Point, { x, y }: Point): number =>
  (Math.atan2(x - centre.x, centre.y - y) / FULL_CIRCLE + 1) % 1;

/** SVG path data for the part of a ring between two angles. */
export function slicePath({ centre, outer, inner }: Ring, from: number, to: number): string {
  function coordinates(angle: number, radius: number): string {
    const { x, y } = pointAt(centre, angle, radius);
    return `${x.toFixed(2)} ${y.toFixed(2)}`;
  }

  // An arc is drawn in two halves, because a single one whose ends meet draws nothing.
  function arc(start: number, end: number, radius: number): string {
    const sweepFlag = end > start ? 1 : 0;
    const arcTo = (angle: number): string => `A${radius} ${radius} 0 0 ${sweepFlag} ${coordinates(angle, radius)}`;
    return arcTo((start + end) / 2) + arcTo(end);
  }

  const isWhole = to - from > 1 - EPSILON;
  const rim = `M${coordinates(from, outer)}${arc(from, to, outer)}`;
  if (!inner) return isWhole ? `${rim}Z` : `${rim}L${coordinates(0, 0)}Z`;
  const hole = `${coordinates(to, inner)}${arc(to, from, inner)}`;
  // A whole ring has no straight edge, so its hole is a shape of its own.
  return isWhole ? `${rim}ZM${hole}Z` : `${rim}L${hole}Z`;
}
