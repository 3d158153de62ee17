import { html, type TemplateResult } from 'lit';

const RING = 'M12 3a9 9 0 1 0 0 18 9 9 0 0 0 0-18z';

/** Stroked paths on a 24-unit grid. */
const PATHS = {
  info: `${RING}M12 11v5.5M12 7.7v.1`,
  tip: 'M9.5 21h5M9 17.5h6c0-3 3.5-4 3.5-8a6.5 6.5 0 0 0-13 0c0 4 3.5 5 3.5 8z',
  success: `${RING}M8 12.3l2.8 2.8 5.2-5.7`,
  warning: 'M12 3.5l9.5 16.5h-19zM12 10v4.5M12 17.2v.1',
  error: `${RING}M9 9l6 6M15 9l-6 6`,
  check: 'M5 12.5l4.5 4.5 9.5-10',
  copy: 'M10.5 9h8A1.5 1.5 0 0 1 20 10.5v8a1.5 1.5 0 0 1-1.5 1.5h-8A1.5 1.5 0 0 1 9 18.5v-8A1.5 1.5 0 0 1 10.5 9zM5.5 15A1.5 1.5 0 0 1 4 13.5v-8A1.5 1.5 0 0 1 5.5 4h8A1.5 1.5 0 0 1 15 5.5',
  download: 'M12 4v11M7.5 10.5l4.5 4.5 4.5-4.5M4.5 19.5h15',
  retry: 'M19.5 12a7.5 7.5 0 1 1-2.5-5.6l2.5 2.3M19.5 4v4.7h-4.7',
};

export type IconName = keyof typeof PATHS;

/** Draws any path on that grid. An icon that only one element uses is kept in that element's folder. */
export function drawIcon(path: string, className = ''): TemplateResult {
  return html`<svg class="icon ${className}" viewBox="0 0 24 24" aria-hidden="true"><path d=${path} /></svg>`;
}

export const icon = (name: IconName): TemplateResult => drawIcon(PATHS[name]);

export const ARROW_UP = drawIcon('M12 19V5.5M7 10.5l5-5 5 5');
export const ARROW_DOWN = drawIcon('M12 5v13.5M7 13.5l5 5 5-5');
