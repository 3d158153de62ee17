import { html, render, type TemplateResult } from 'lit';
import { OutkitRenderer, parseStreamingBlocks } from '../components/index.ts';
import { hasTrait } from '../src/blocks/registry.ts';
import { EXAMPLES } from './gallery-examples.ts';
import { currentTheme, header, valueOf } from './shell.ts';

const CHARACTERS_PER_FRAME = 3;
const LINE_LENGTH = 64;

/** JSON in which whatever fits on one line stays on one. */
function format(value: unknown, indent = ''): string {
  const flat = JSON.stringify(value);
  if (typeof value !== 'object' || !value || flat.length + indent.length <= LINE_LENGTH) return flat;
  const isList = Array.isArray(value);
  const lines = Object.entries(value).map(
    ([key, child]) => `${indent}  ${isList ? '' : `"${key}": `}${format(child, `${indent}  `)}`,
  );
  return `${isList ? '[' : '{'}\n${lines.join(',\n')}\n${indent}${isList ? ']' : '}'}`;
}

const exhibits = EXAMPLES.map(({ title, block }) => ({
  title,
  json: format(block),
  note: '',
  // What only a protocol can make cannot be streamed as JSON.
  canReplay: !hasTrait(block.component, 'fromProtocolOnly'),
  /** Goes up with each edit and each replay, which ends a replay in progress. */
  version: 0,
  renderer: Object.assign(new OutkitRenderer(), { spec: block }),
}));
type Exhibit = (typeof exhibits)[number];

function edit(exhibit: Exhibit, json: string): void {
  exhibit.json = json;
  exhibit.note = '';
  exhibit.version++;
  exhibit.renderer.streaming = false;
  try {
    exhibit.renderer.blocks = JSON.parse(json);
  } catch (error) {
    exhibit.note = error instanceof Error ? error.message : String(error);
  }
  redraw();
}

async function replay(exhibit: Exhibit): Promise<void> {
  const { renderer, json } = exhibit;
  exhibit.version++;
  const { version } = exhibit;
  renderer.streaming = true;
  for (let length = 0; length < json.length; length += CHARACTERS_PER_FRAME) {
    renderer.blocks = parseStreamingBlocks(json.slice(0, length));
    await new Promise(requestAnimationFrame);
    if (version !== exhibit.version) return;
  }
  edit(exhibit, json);
}

const anchorOf = ({ title }: Exhibit): string => title.replace(' ', '-');

function renderExhibit(exhibit: Exhibit): TemplateResult {
  const { title, json, note, renderer, canReplay } = exhibit;
  renderer.theme = currentTheme();
  return html`<section class="exhibit" id=${anchorOf(exhibit)}>
    <div class="tag">
      <h2>${title}</h2>
      <output>${note}</output>
      <button ?hidden=${!canReplay} @click=${() => replay(exhibit)}>Stream it</button>
    </div>
    ${renderer}
    <textarea
      spellcheck="false"
      aria-label="JSON of ${title}"
      .value=${json}
      @input=${(event: Event) => edit(exhibit, valueOf(event))}
    ></textarea>
  </section>`;
}

function redraw(): void {
  const page = html`${header('Gallery', redraw)}
    <div class="intro">
      <h1>Every block</h1>
      <p>Edit the JSON and the block follows.</p>
      <nav aria-label="Blocks">
        ${exhibits.map((exhibit) => html`<a href="#${anchorOf(exhibit)}">${exhibit.title}</a>`)}
      </nav>
    </div>
    <main class="gallery">${exhibits.map(renderExhibit)}</main>`;
  render(page, document.body);
}

for (const exhibit of exhibits) {
  exhibit.renderer.addEventListener('outkit-interaction', ({ detail }) => {
    exhibit.note = `${detail.action} ${JSON.stringify(detail.data)}`;
    redraw();
  });
}
redraw();
