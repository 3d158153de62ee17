import { html, nothing, type ReactiveControllerHost, type TemplateResult } from 'lit';
import type { PendingWork } from '../base/context.js';
import { drawIcon } from '../base/icons.js';
import type { StringName } from '../base/strings.js';
import type { Diagram } from './diagram.js';

const BRACKETS = drawIcon('M8.5 7l-5 5 5 5M15.5 7l5 5-5 5');

/** Shows finished Mermaid code as its diagram, with a button back to the source. */
export class DiagramController {
  private source = '';
  private diagram?: Diagram;
  private showsSource = false;

  constructor(
    private readonly host: ReactiveControllerHost & Element,
    private readonly pending: () => PendingWork,
    private readonly say: (name: StringName) => string,
  ) {}

  get isShown(): boolean {
    return !!this.diagram && !this.showsSource;
  }

  /** `source` is empty while there is nothing to draw. */
  follow(source: string): void {
    if (source === this.source) return;
    this.source = source;
    this.diagram = undefined;
    if (source) this.draw();
  }

  renderToggle(): TemplateResult | typeof nothing {
    if (!this.diagram) return nothing;
    const label = this.say('showSource');
    const toggle = (): void => this.show(this.diagram, !this.showsSource);
    return html`<button
      class="tool"
      part="button"
      aria-label=${label}
      title=${label}
      aria-pressed=${this.showsSource}
      @click=${toggle}
    >
      ${BRACKETS}
    </button>`;
  }

  /** The box's colour has a transition, whose end is the one sign that the theme has changed. */
  render(): TemplateResult | typeof nothing {
    if (!this.diagram) return nothing;
    const { url, width = nothing } = this.diagram;
    const label = this.say('diagram');
    return html`<div class="diagram ${this.showsSource ? 'unseen' : ''}" @transitionend=${this.draw}>
      <img part="image" alt=${label} width=${width} src=${url} @error=${() => this.show(undefined)} />
    </div>`;
  }

  private readonly draw = (): void => {
    const { source, host } = this;
    const drawing = import('./diagram.js').then(async ({ drawDiagram }) => {
      const diagram = await drawDiagram(source, host.shadowRoot!.firstElementChild ?? host);
      if (source === this.source) this.show(diagram);
    });
    this.pending().track(drawing);
  };

  private show(diagram: Diagram | undefined, showsSource = this.showsSource): void {
    this.diagram = diagram;
    this.showsSource = showsSource;
    this.host.requestUpdate();
  }
}
