import { html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { property } from 'lit/decorators/property.js';
import { codeBlock, type CodeProps } from '../../src/blocks/definitions/code.js';
import { BlockElement } from '../base/block-element.js';
import { CopyController } from '../base/copy-controller.js';
import { sketches } from '../base/dom/sketches-directive.js';
import { FullScreenController } from '../base/full-screen-controller.js';
import { codeStyles } from './code.styles.js';
import { DiagramController } from './diagram-controller.js';
import { HighlightController } from './highlight-controller.js';
import { wrapsLines } from './wrapping.js';

/** A file's extension, or the whole of a name such as `Dockerfile`. */
const EXTENSION = /(?:\.|(?:^|\/)(?=\w+file$))(\w+)$/;

/** Code that names no language is taken to be in that of its file's extension. */
function languageOf({ language, filename }: CodeProps): string {
  return language || (EXTENSION.exec(filename)?.[1] ?? '');
}

/**
 * Source code with a copy button. Its grammar loads on first use. Mermaid code shows as its diagram, which opens full screen.
 *
 * @csspart frame - The box.
 * @csspart code - The scrolling code.
 * @fires outkit-interaction - `copy`, with `{ code, language }`.
 * @cssproperty --outkit-code-keyword - The colour of keywords in code.
 * @cssproperty --outkit-code-string - The colour of strings in code.
 * @cssproperty --outkit-code-number - The colour of numbers in code.
 * @cssproperty --outkit-code-function - The colour of function names in code.
 * @cssproperty --outkit-code-type - The colour of type names in code.
 * @cssproperty --outkit-code-comment - The colour of comments in code.
 */
export class OutkitCode extends BlockElement<CodeProps> {
  static override styles = [BlockElement.styles, codeStyles];

  /** The source text. */
  @property() code = '';

  /** A name or file extension, as after a code fence. */
  @property() language = '';

  /** Shown in place of the language. */
  @property() filename = '';

  protected readonly definition = codeBlock;
  private readonly highlighter = new HighlightController(this, () => this.context.pending);
  private readonly diagram = new DiagramController(
    this,
    () => this.context.pending,
    (name) => this.say(name),
  );
  private readonly fullScreen = new FullScreenController(
    this,
    () => this.context,
    () => this.say('diagram'),
  );
  private readonly copier = new CopyController(this, () => this.copyCode());

  protected override willUpdate(changed: PropertyValues): void {
    super.willUpdate(changed);
    if (!this.normal) return;
    const isDiagram = languageOf(this.normal).toLowerCase() === 'mermaid' && this.ending === 'whole';
    this.diagram.setSource(isDiagram ? this.normal.code : undefined);
  }

  private copyCode(): string {
    if (!this.normal) throw new Error('There is no code to copy.');
    const { code, language } = this.normal;
    this.interact('copy', { code, language });
    return code;
  }

  protected renderBlock(props: CodeProps): TemplateResult {
    const { code, language, filename } = props;
    const name = filename || language || this.say('code');
    const wraps = wrapsLines(code, language);
    const lines = sketches(this.highlighter.sketchesOf(code, languageOf(props)));
    return html`<div class="frame" part="frame">
      <div class="bar">
        <span class="bar-title">${name}</span>${this.diagram.renderToggle()}${this.copier.render(this.context.strings)}
        ${this.diagram.isDrawn ? this.fullScreen.render() : nothing}
      </div>
      ${this.diagram.render({ scrolls: this.fullScreen.isOpen })}
      <pre
        part="code"
        class=${wraps ? 'wraps' : ''}
        ?hidden=${this.diagram.isShown}
        dir="ltr"
        tabindex="0"
        role="group"
        aria-label=${name}
      ><code ${lines}></code></pre>
    </div>`;
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'outkit-code': OutkitCode;
  }
}
