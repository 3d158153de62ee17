import { html, nothing, render, type TemplateResult } from 'lit';
import { OutkitError, OutkitRenderer } from '../components/index.ts';
import { FAULTS } from './faults.ts';
import { SAMPLES } from './samples.ts';
import { ENCODERS } from './server/encoders.ts';
import { currentTheme, header, select, valueOf } from './shell.ts';

const FONTS = { '': 'System', 'Georgia, serif': 'Serif', 'ui-monospace, monospace': 'Monospace' };
const PANES = ['Raw stream', 'Blocks', 'Events'];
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
  primary: '#3b82f6',
  radius: '8',
  font: '',
};
const renderer = new OutkitRenderer();
let pane = PANES[0];
let raw = '';
let events: string[] = [];
let frame: number | undefined;

function redraw(): void {
  frame ??= requestAnimationFrame(() => {
    frame = undefined;
    const log = document.querySelector('.log');
    const follows = !log || log.scrollHeight - log.scrollTop - log.clientHeight < 40;
    renderer.theme = currentTheme();
    render(page(), document.body);
    if (follows) log?.scrollTo(0, log.scrollHeight);
  });
}

function record(line: string): void {
  events.push(line);
  redraw();
}

/** `fetch`, with a copy of each body kept for the inspector. */
const watchedFetch: typeof fetch = async (url, init) => {
  const resumeAt = new Headers(init?.headers).get('last-event-id');
  const response = await fetch(url, init);
  record(`HTTP ${response.status}${resumeAt ? `, resumed after event ${resumeAt}` : ''}`);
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

function start(): void {
  const { sample, own, protocol, fault, speed } = settings;
  const query = new URLSearchParams({ sample, protocol, fault, speed, run: crypto.randomUUID() });
  const body = sample === 'own' ? own : undefined;
  [raw, events] = ['', []];
  if (body === '') return renderer.reset();
  renderer
    .request(`/api/stream?${query}`, { body, retryPost: true, idleTimeout: IDLE_TIMEOUT_MS, fetch: watchedFetch })
    .catch((error) => {
      if (!(error instanceof OutkitError)) throw error;
    });
}

function change(news: Partial<typeof settings>, restart = false): void {
  const { primary, radius, font } = Object.assign(settings, news);
  renderer.design = {
    '--outkit-primary': primary,
    '--outkit-radius': `${radius}px`,
    ...(font && { '--outkit-font': font }),
  };
  if (restart) start();
  redraw();
}

function controls(): TemplateResult {
  const { sample, protocol, fault, speed, primary, radius, font } = settings;
  const own = html`<textarea
    rows="7"
    aria-label="Your answer"
    placeholder="Paste markdown or block JSON"
    .value=${settings.own}
    @input=${(event: Event) => change({ own: valueOf(event) })}
  ></textarea>`;
  return html`<section class="controls" aria-label="Settings">
    ${select('Answer', { ...labelsOf(SAMPLES), own: 'Paste your own…' }, sample, (value) => change({ sample: value }, true))}
    ${sample === 'own' ? own : nothing}
    ${select('Protocol', labelsOf(ENCODERS), protocol, (value) => change({ protocol: value }, true))}
    ${select('Fault', FAULTS, fault, (value) => change({ fault: value }, true))}
    <label>
      <span>Speed <small>${speed} events a second</small></span>
      <input
        type="range"
        min="10"
        max="500"
        step="10"
        .value=${speed}
        @input=${(event: Event) => change({ speed: valueOf(event) })}
        @change=${start}
      />
    </label>
    <div class="buttons">
      <button class="primary" @click=${start}>Stream</button>
      <button ?disabled=${renderer.streamState !== 'streaming'} @click=${() => renderer.stop()}>Stop</button>
    </div>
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

function inspector(): TemplateResult {
  const show = (name: string): void => {
    pane = name;
    redraw();
  };
  const content =
    pane === 'Blocks' ? JSON.stringify(renderer.blocks, null, 2) : pane === 'Events' ? events.join('\n') : raw;
  return html`<section class="inspector" aria-label="Inspector">
    <div class="switch">
      ${PANES.map((name) => html`<button aria-pressed=${name === pane} @click=${() => show(name)}>${name}</button>`)}
    </div>
    <pre class="log" tabindex="0">${content}</pre>
  </section>`;
}

function page(): TemplateResult {
  return html`${header('Playground', redraw)}
    <div class="intro">
      <h1>Any stream in, rich UI out</h1>
      <p>One tag reads whatever your backend already sends. No framework, no hosted service.</p>
    </div>
    <main class="playground">
      ${controls()}
      <section class="answer" aria-label="Answer">
        <div class="tag">
          <code>&lt;outkit-renderer src="/api/stream"&gt;</code
          ><span data-state=${renderer.streamState}>${renderer.streamState}</span>
        </div>
        ${renderer}
      </section>
      ${inspector()}
    </main>`;
}

render(html`<p slot="placeholder">Paste an answer, then press Stream.</p>`, renderer);
renderer.addEventListener('outkit-state', ({ detail }) => record(`outkit-state ${detail.state}`));
renderer.addEventListener('outkit-complete', ({ detail }) => record(`outkit-complete ${detail.blocks.length} blocks`));
renderer.addEventListener('outkit-error', ({ detail: { error } }) =>
  record(`outkit-error ${error.kind}: ${error.message}`),
);
renderer.addEventListener('outkit-interaction', ({ detail }) => record(`outkit-interaction ${JSON.stringify(detail)}`));
start();
