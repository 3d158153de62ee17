// Turns each live sample on a block's page into the block itself, above its JSON to edit.
import { html, render } from 'lit';
import { OutkitRenderer, parseStreamingBlocks } from '../components/index.ts';
import { hasTrait } from '../src/blocks/registry.ts';
import { find } from './shell/find.ts';

const CHARACTERS_PER_FRAME = 3;

class LiveExample {
  private readonly renderer = new OutkitRenderer();
  private readonly stage = document.createElement('div');
  private readonly footer = document.createElement('div');
  private readonly editor = document.createElement('textarea');
  /** It lies under the editor, whose own text is transparent, and so gives the JSON its colours and its height. */
  private readonly code: HTMLElement;
  private readonly original: string;
  private readonly canStream: boolean;
  /** Goes up with each edit and each replay, which ends a replay in progress. */
  private version = 0;

  constructor(sample: Element) {
    const pre = find('pre', HTMLElement, sample);
    this.code = find('code', HTMLElement, pre);
    this.original = this.code.textContent;
    // What only a protocol can make cannot be streamed as JSON.
    this.canStream = !hasTrait(JSON.parse(this.original).component, 'fromProtocolOnly');

    Object.assign(this.editor, { ariaLabel: 'JSON of the block', spellcheck: false, autocapitalize: 'off' });
    this.editor.addEventListener('input', () => this.show(this.editor.value));
    this.renderer.addEventListener('outkit-interaction', ({ detail }) => {
      this.tell(`outkit-interaction: ${detail.action} ${JSON.stringify(detail.data)}`);
    });
    pre.removeAttribute('tabindex');
    pre.append(this.editor);
    this.code.ariaHidden = 'true';
    this.stage.className = 'stage';
    this.stage.append(this.renderer);
    this.footer.className = 'example-bar';
    sample.prepend(this.stage, this.footer);
    find('.sample-bar > span', HTMLElement, sample).textContent = 'JSON · edit it, and the block follows';
    this.show(this.original);
  }

  private show(json: string): void {
    this.version++;
    if (this.editor.value !== json) this.editor.value = json;
    this.code.replaceChildren(...colouredJson(json));
    this.stage.style.minHeight = '';
    this.renderer.streaming = false;
    try {
      this.renderer.blocks = JSON.parse(json);
      this.tell('');
    } catch (error) {
      this.tell(error instanceof Error ? error.message : String(error), { isFault: true });
    }
  }

  private async replay(): Promise<void> {
    const json = this.editor.value;
    const version = ++this.version;
    // The stage keeps its height, so that the button stays under the pointer.
    this.stage.style.minHeight = `${this.stage.offsetHeight}px`;
    this.renderer.streaming = true;
    for (let length = 0; length < json.length; length += CHARACTERS_PER_FRAME) {
      this.renderer.blocks = parseStreamingBlocks(json.slice(0, length));
      await new Promise(requestAnimationFrame);
      if (version !== this.version) return;
    }
    this.show(json);
  }

  private tell(note: string, { isFault = false } = {}): void {
    this.editor.ariaInvalid = String(isFault);
    render(
      html`<output class=${isFault ? 'fault' : ''}>${note}</output>
        <button ?hidden=${this.editor.value === this.original} @click=${() => this.reset()}>Reset</button>
        <button ?hidden=${!this.canStream} @click=${() => this.replay()}>Stream it</button>`,
      this.footer,
    );
  }

  private reset(): void {
    this.show(this.original);
    this.editor.focus({ preventScroll: true });
  }
}

/** A key, a string or a literal, in the order of `TOKEN_CLASSES`. The JSON may be half typed. */
const JSON_TOKEN = /("(?:[^"\\\n]|\\.)*"(?=\s*:))|("(?:[^"\\\n]|\\.)*"?)|(-?\d[\d.e+-]*|true|false|null)/;
const TOKEN_CLASSES = ['', 'function', 'string', 'number'];

function colouredJson(json: string): (Node | string)[] {
  return json.split(JSON_TOKEN).map((text = '', index) => {
    const className = TOKEN_CLASSES[index % TOKEN_CLASSES.length];
    return className && text ? Object.assign(document.createElement('span'), { className, textContent: text }) : text;
  });
}

for (const sample of document.querySelectorAll('.sample.live')) new LiveExample(sample);
