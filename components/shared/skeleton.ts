import { css } from 'lit';
import { view, type View } from './patch.js';

export type SkeletonType = 'table' | 'card' | 'chart' | 'text' | 'generic';

/** How many bones each shape has. */
const BONES: Record<SkeletonType, number> = { table: 12, card: 3, chart: 7, text: 3, generic: 3 };

/** A placeholder in the shape of `component`, or a generic one. */
export function skeletonView(component: string, label: string): View {
  const type = Object.hasOwn(BONES, component) ? (component as SkeletonType) : 'generic';
  const bones = Array.from({ length: BONES[type] }, () => view('i'));
  return view('div', { class: `skeleton skeleton-${type}`, part: 'skeleton', role: 'img', 'aria-label': label }, bones);
}

export const skeletonStyles = css`
  .skeleton {
    display: grid;
    gap: 0.8em;
    padding: 1em;
    border: 1px solid var(--_border);
    border-radius: var(--_radius);
  }
  .skeleton i {
    height: 0.75em;
    border-radius: calc(var(--_radius) / 2);
    background-color: var(--_border);
    animation: pulse 1.6s ease-in-out infinite;
  }
  .skeleton-text {
    padding: 0.4em 0;
    border: 0;
  }
  :is(.skeleton-text, .skeleton-generic, .skeleton-card) :last-child {
    width: 62%;
  }
  .skeleton-generic :first-child {
    width: 35%;
  }
  .skeleton-card :first-child {
    height: 5em;
  }
  .skeleton-table {
    grid-template-columns: 3fr 2fr 2fr;
    gap: 1.4em 2em;
  }
  .skeleton-table :nth-child(-n + 3) {
    width: 55%;
  }
  .skeleton-chart {
    grid-auto-flow: column;
    align-items: end;
    height: 14em;
  }
  .skeleton-chart i {
    height: 45%;
  }
  .skeleton-chart :nth-child(2n) {
    height: 70%;
  }
  .skeleton-chart :nth-child(3n) {
    height: 95%;
  }
`;
