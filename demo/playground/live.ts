// A sample answer, streamed live in any protocol and with any fault.
import { html, nothing, render, type TemplateResult } from 'lit';
import { OutkitError, OutkitRenderer } from '../../components/index.ts';
import { select, valueOf } from '../controls.ts';
import { FAULTS } from '../faults.ts';
import { HAS_SERVER } from '../has-server.ts';
import { SAMPLES } from '../samples.ts';
import { ENCODERS } from '../server/encoders.ts';
import { redraw } from './draw.ts';
import { fetchInPage } from './fetch-in-page.ts';
import { createInspector } from './inspector.ts';
import { LINKED_SETTINGS } from './link.ts';

const FONTS = { '': 'System', 'Georgia, serif': 'Serif', 'ui-monospace, monospace': 'Monospace' };
const SHOWN_RAW_LENGTH = 20_000;
const IDLE_TIMEOUT_MS = 3000;

const labelsOf = (entries: Record<string, { label: string }>): Record<string, string> =>
  Object.fromEntries(Object.entries(entries).map(([key, { label }]) => [key, label]));

const settings = {
  sample: 'comparison',
  own: '',
  protocol: 'ai-sdk',
  fault: 'none',
  speed: '80',
  primary: '#2563eb',
  radius: '8',
  font: '',
};
const linked = new URLSearchParams(location.search);
for (const name of LINKED_SETTINGS) settings[name] = linked.get(name) ?? settings[name];

const renderer = new OutkitRenderer();
let raw = '';
let events: string[] = [];

const inspector = createInspector({
  'Raw stream': () => raw,
  Blocks: () => JSON.stringify(renderer.blocks, null, 2),
  Events: () => events.join('\n'),
});

function logEvent(line: string): void {
  events.push(line);
  redraw();
}

/** `fetch`, with a copy of each body kept for the inspector. */
const watchedFetch: typeof fetch = async (url, init) => {
  const resumeAt = new Headers(init?.headers).get('last-event-id');
  const response = await (HAS_SERVER ? fetch : fetchInPage)(url, init);
  logEvent(`HTTP ${response.status}${resumeAt ? `, resumed after event ${resumeAt}` : ''}`);
  const decoder = new TextDecoder();
  const copy = new TransformStream<Uint8Array, Uint8Array>({
    transform(bytes, output) {
      raw = (raw + decoder.decode(bytes, { stream: true })).slice(-SHOWN_RAW_LENGTH);
      output.enqueue(bytes);
      redraw();
    },
  });
  return new Response(response.body?.pipeThrough(copy), response);
};

export function start(): void {
  const { sample, own, protocol, fault, speed } = settings;
  const query = new URLSearchParams({ sample, protocol, fault, speed, run: String(Math.random()) });
  const body = sample === 'own' ? own : undefined;
  raw = '';
  events = [];
  if (body === '') {
    renderer.reset();
    return;
  }
  renderer
    .request(`/api/stream?${query}`, { body, retryPost: true, idleTimeout: IDLE_TIMEOUT_MS, fetch: watchedFetch })
    .catch((error) => {
      if (!(error instanceof OutkitError)) throw error;
    });
}

function change(changes: Partial<typeof settings>): void {
  Object.assign(settings, changes);
  const { primary, radius, font } = settings;
  const design: Record<string, string> = { '--outkit-primary': primary, '--outkit-radius': `${radius}px` };
  if (font) design['--outkit-font'] = font;
  renderer.design = design;
  redraw();
}

function restartWith(changes: Partial<typeof settings>): void {
  change(changes);
  history.replaceState(null, '', `?${new URLSearchParams(LINKED_SETTINGS.map((name) => [name, settings[name]]))}`);
  start();
}

function controls(): TemplateResult {
  const { sample, protocol, fault, speed } = settings;
  const own = html`<textarea
    rows="7"
    aria-label="Your answer"
    placeholder="Paste markdown or block JSON"
    .value=${settings.own}
    @input=${(event: Event) => change({ own: valueOf(event) })}
  ></textarea>`;
  return html`<section class="controls" aria-label="Settings">
    ${select('Answer', { ...labelsOf(SAMPLES), own: 'Your own text…' }, sample, (value) => restartWith({ sample: value }))}
    ${sample === 'own' ? own : nothing}
    ${select('Protocol', labelsOf(ENCODERS), protocol, (value) => restartWith({ protocol: value }))}
    ${select('Fault', FAULTS, fault, (value) => restartWith({ fault: value }))}
    <label>
      <span>Speed <small>${speed} events a second</small></span>
      <input
        type="range"
        min="10"
        max="500"
        step="10"
        .value=${speed}
        @input=${(event: Event) => change({ speed: valueOf(event) })}
        @change=${() => restartWith({})}
      />
    </label>
    <div class="buttons">
      <button class="primary" @click=${start}>Stream</button>
      <button ?disabled=${renderer.streamState !== 'streaming'} @click=${() => renderer.stop()}>Stop</button>
    </div>
  </section>`;
}

function tokenControls(): TemplateResult {
  const { primary, radius, font } = settings;
  return html`<section class="controls tokens" aria-label="Tokens">
    <h2>Tokens</h2>
    <label
      ><span>Primary colour</span
      ><input type="color" .value=${primary} @input=${(event: Event) => change({ primary: valueOf(event) })}
    /></label>
    <label>
      <span>Radius <small>${radius}px</small></span>
      <input
        type="range"
        min="0"
        max="20"
        .value=${radius}
        @input=${(event: Event) => change({ radius: valueOf(event) })}
      />
    </label>
    ${select('Font', FONTS, font, (value) => change({ font: value }))}
  </section>`;
}

export function liveView(): TemplateResult {
  return html`<div class="playground">
    ${controls()}
    <section class="answer" aria-label="Answer">
      <div class="tag">
        <code>&lt;outkit-renderer src="/api/stream"&gt;</code
        ><span data-state=${renderer.streamState}>${renderer.streamState}</span>
      </div>
      ${renderer}
    </section>
    ${tokenControls()} ${inspector()}
  </div>`;
}

render(html`<p slot="placeholder">Paste an answer, then press Stream.</p>`, renderer);
renderer.addEventListener('outkit-state', ({ detail }) => logEvent(`outkit-state ${detail.state}`));
renderer.addEventListener('outkit-complete', ({ detail }) =>
  logEvent(`outkit-complete ${detail.blocks.length} blocks`),
);
renderer.addEventListener('outkit-error', ({ detail: { error } }) =>
  logEvent(`outkit-error ${error.kind}: ${error.message}`),
);
renderer.addEventListener('outkit-interaction', ({ detail }) =>
  logEvent(`outkit-interaction ${JSON.stringify(detail)}`),
);
