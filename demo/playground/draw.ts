import { render, type TemplateResult } from 'lit';
import { app } from '../controls.ts';

/** A log that is scrolled to within this many pixels of its end follows new lines. */
const FOLLOW_DISTANCE = 40;

let page: () => TemplateResult;
let frame: number | undefined;

/** Draws the page again in the next frame. */
export function redraw(): void {
  frame ??= requestAnimationFrame(() => {
    frame = undefined;
    const log = document.querySelector('.playground .log');
    const follows = !log || log.scrollHeight - log.scrollTop - log.clientHeight < FOLLOW_DISTANCE;
    render(page(), app);
    if (follows) log?.scrollTo(0, log.scrollHeight);
  });
}

export function drawWith(template: () => TemplateResult): void {
  page = template;
  redraw();
}
