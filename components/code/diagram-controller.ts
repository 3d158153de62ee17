import { html, nothing, type ReactiveControllerHost, type TemplateResult } from 'lit';
import type { PendingWork } from '../base/context.js';
import { drawIcon } from '../base/icons.js';
import type { StringName } from '../base/strings.js';
import type { Diagram } from './diagram.js';

const BRACKETS = drawIcon('M8.5 7l-5 5 5 5M15.5 7l5 5-5 5');

/** Shows finished Mermaid code as its diagram, with a button back to the source. */
export class DiagramController {
  private source?: string;
  private diagram?: Diagram;
  private showsSource = false;

  constructor(
    private readonly host: ReactiveControllerHost & Element,
    private readonly pending: () => PendingWork,
    private readonly say: (name: StringName) => string,
  ) {}

  get isDrawn(): boolean {
    return this.diagram !== undefined;
  }

  get isShown(): boolean {
    return this.isDrawn && !this.showsSource;
  }

  /** Draws `source`, unless it is drawn already. It is `undefined` while there is nothing to draw. */
  setSource(source: string | undefined): void {
    if (source === this.source) return;
    this.source = source;
    this.diagram = undefined;
    this.redraw();
  }

  renderToggle(): TemplateResult | typeof nothing {
    if (!this.diagram) return nothing;
    const label = this.say('showSource');
    return html`<button
      class="tool"
      part="button"
      aria-label=${label}
      title=${label}
      aria-pressed=${this.showsSource}
      @click=${this.toggleSource}
    >
      ${BRACKETS}
    </button>`;
  }

  /**
   * The diagram is an image, so it must be drawn again when the theme changes. No event tells of that,
   * so the box's colour has a very short transition, whose end is the sign.
   */
  render({ scrolls }: { scrolls: boolean }): TemplateResult | typeof nothing {
    if (!this.diagram) return nothing;
    const { url, width = nothing, height = nothing } = this.diagram;
    const label = this.say('diagram');
    return html`<div
      class="diagram ${this.showsSource ? 'unseen' : ''}"
      tabindex=${scrolls && this.isShown ? 0 : nothing}
      @transitionend=${this.redraw}
    >
      <img part="image" alt=${label} width=${width} height=${height} src=${url} @error=${this.dropDiagram} />
    </div>`;
  }

  private readonly redraw = (): void => {
    if (this.source) this.pending().track(this.draw(this.source));
  };

  private async draw(source: string): Promise<void> {
    const { drawDiagram } = await import('./diagram.js');
    const diagram = await drawDiagram(source, this.host.shadowRoot?.querySelector('.frame') ?? this.host);
    const isSuperseded = source !== this.source;
    if (isSuperseded) return;
    this.diagram = diagram;
    this.host.requestUpdate();
  }

  private readonly toggleSource = (): void => {
    this.showsSource = !this.showsSource;
    this.host.requestUpdate();
  };

  /** A page's policy may forbid images from `data:` addresses. The source then shows. */
  private readonly dropDiagram = (): void => {
    this.diagram = undefined;
    this.host.requestUpdate();
  };
}
