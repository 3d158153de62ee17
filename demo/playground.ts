import { html, type TemplateResult } from 'lit';
import { captureView } from './playground/capture.ts';
import { drawWith, redraw } from './playground/draw.ts';
import { CAPTURE_HASH } from './playground/link.ts';
import { liveView, start } from './playground/live.ts';

const showsCapture = (): boolean => location.hash === CAPTURE_HASH;

function page(): TemplateResult {
  const tab = (label: string, hash: string): TemplateResult =>
    html`<button aria-pressed=${showsCapture() === !!hash} @click=${() => location.assign(hash || '#')}>
      ${label}
    </button>`;
  return html`<div class="switch modes" role="group" aria-label="Source">
      ${tab('Live samples', '')} ${tab('Paste a stream', CAPTURE_HASH)}
    </div>
    ${showsCapture() ? captureView() : liveView()}`;
}

function open(): void {
  if (!showsCapture()) start();
  redraw();
}

addEventListener('hashchange', open);
drawWith(page);
open();
