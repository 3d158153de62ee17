import { html, type TemplateResult } from 'lit';
import { captureView } from './playground/capture.ts';
import { drawWith, redraw } from './playground/draw.ts';
import { liveView, start } from './playground/live.ts';
import { header } from './shell.ts';

/** It stands in the address, so that a link can lead straight there. */
const CAPTURE_HASH = '#paste';

const showsCapture = (): boolean => location.hash === CAPTURE_HASH;

function page(): TemplateResult {
  const tab = (label: string, hash: string): TemplateResult =>
    html`<button aria-pressed=${showsCapture() === !!hash} @click=${() => location.assign(hash || '#')}>
      ${label}
    </button>`;
  return html`${header('Playground', redraw)}
    <div class="intro playground-intro">
      <div>
        <h1>Any stream in, rich UI out</h1>
        <p>One tag reads whatever your backend already sends. No framework, no hosted service.</p>
      </div>
      <div class="switch" role="group" aria-label="Source">
        ${tab('Live samples', '')} ${tab('Paste a stream', CAPTURE_HASH)}
      </div>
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
