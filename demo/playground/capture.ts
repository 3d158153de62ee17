// A stream that the visitor has captured from their own backend, and how the kit reads it.
import { html, nothing, type TemplateResult } from 'lit';
import { OutkitRenderer, type AnswerStream } from '../../components/index.ts';
import { readCapture } from '../../src/cli/render/capture.ts';
import { valueOf } from '../controls.ts';
import { CAPTURES } from './captures.ts';
import { redraw } from './draw.ts';

/** The path that an error's advice names. */
const ADVISED_PATH = /set text-path="([^"]+)"\.$/;
const OPENS_AS_JSON = /^\s*(\[\s*)?\{\s*"/;

const input = { capture: '', textPath: '' };
const renderer = new OutkitRenderer();
let stream: AnswerStream | undefined;
let readings = 0;

async function change(changes: Partial<typeof input>): Promise<void> {
  const { capture, textPath } = Object.assign(input, changes);
  const reading = ++readings;
  const options = { extension: OPENS_AS_JSON.test(capture) ? '.json' : '', textPath: textPath.trim() };
  const result = capture.trim() ? await readCapture(capture, options) : undefined;
  if (reading !== readings) return;
  stream = result;
  Object.assign(renderer, { blocks: result?.blocks ?? [], design: result?.design, interrupted: !!result?.error });
  redraw();
}

function form(): TemplateResult {
  const example = ([name, capture]: [string, string]): TemplateResult =>
    html`<button aria-pressed=${capture === input.capture} @click=${() => change({ capture, textPath: '' })}>
      ${name}
    </button>`;
  return html`<section class="controls" aria-label="Capture">
    <label>
      <span>Captured stream <small>It stays in this page</small></span>
      <textarea
        aria-label="Captured stream"
        spellcheck="false"
        placeholder=${'Paste what your backend answers, such as the output of\n\ncurl -iN http://localhost:8000/chat --json \'{"message":"Hi"}\''}
        .value=${input.capture}
        @input=${(event: Event) => change({ capture: valueOf(event) })}
      ></textarea>
    </label>
    <label>
      <span>Text path <small>Only if the text is not found</small></span>
      <input
        aria-label="Text path"
        spellcheck="false"
        autocapitalize="off"
        placeholder="data.piece"
        .value=${input.textPath}
        @input=${(event: Event) => change({ textPath: valueOf(event) })}
      />
    </label>
    <div class="examples" role="group" aria-label="Examples">
      <span>Or try</span> ${Object.entries(CAPTURES).map(example)}
    </div>
  </section>`;
}

function facts({ protocol, finishReason, error, blocks, usage }: AnswerStream): TemplateResult {
  const rows = {
    Protocol: protocol ?? 'none',
    Ending: error ? `error (${error.kind})` : (finishReason ?? 'complete'),
    Blocks: blocks.length,
    ...(usage?.outputTokens ? { 'Output tokens': usage.outputTokens } : {}),
  };
  return html`<dl class="facts">
    ${Object.entries(rows).map(
      ([name, value]) =>
        html`<div>
          <dt>${name}</dt>
          <dd>${value}</dd>
        </div>`,
    )}
  </dl>`;
}

function problem({ error, protocol, text }: AnswerStream): TemplateResult | typeof nothing {
  // A server that sends JSON as plain text may mean it as the answer, so that is no error, but it rarely is meant.
  const isShownRaw = protocol === 'text' && OPENS_AS_JSON.test(text);
  if (isShownRaw && !error) {
    return html`<p class="problem note" role="status">
      This JSON is shown as it is. If it holds the text, give that text's path.
    </p>`;
  }
  if (!error) return nothing;
  const textPath = ADVISED_PATH.exec(error.message)?.[1];
  return html`<div class="problem" role="alert">
    <p>${error.message}</p>
    ${textPath ? html`<button class="primary" @click=${() => change({ textPath })}>Use ${textPath}</button>` : nothing}
  </div>`;
}

function result(): TemplateResult {
  if (!stream)
    return html`<p class="hint">Paste a stream to see which protocol it is, and what your readers would get.</p>`;
  return html`${facts(stream)} ${problem(stream)} ${stream.blocks.length ? renderer : nothing}`;
}

export function captureView(): TemplateResult {
  const textPath = input.textPath.trim();
  const state = stream?.streamState ?? 'idle';
  return html`<div class="capture">
    ${form()}
    <section class="answer" aria-label="Answer">
      <div class="tag">
        <code>&lt;outkit-chat api="…"${textPath ? ` text-path="${textPath}"` : ''}&gt;</code>
        <span data-state=${state}>${state}</span>
      </div>
      ${result()}
    </section>
  </div>`;
}
