import { html, type PropertyValues, type TemplateResult } from 'lit';
import { property } from 'lit/decorators/property.js';
import { codeBlock, type CodeProps } from '../../src/blocks/definitions/code.js';
import { BlockElement } from '../base/block-element.js';
import { CopyController } from '../base/copy-controller.js';
import { views } from '../base/dom/views-directive.js';
import { CodeLines } from './code-lines.js';
import { codeStyles } from './code.styles.js';
import { DiagramController } from './diagram-controller.js';
import type { LineHighlighter } from './highlighter.js';

type HighlighterMaker = () => LineHighlighter;

/** By language; `undefined` for one that has no grammar. */
const loaded = new Map<string, HighlighterMaker | undefined>();

/**
 * Source code with a copy button. Its grammar loads on first use. Mermaid code shows as its diagram.
 *
 * @csspart frame - The box.
 * @csspart code - The scrolling code.
 * @fires outkit-interaction - `copy`, with `{ code, language }`.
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
  private lines?: CodeLines;
  private maker?: HighlighterMaker;
  private requested = '';
  private readonly diagram = new DiagramController(
    this,
    () => this.context.pending,
    (name) => this.say(name),
  );
  private readonly copier = new CopyController(this, () => {
    const { code, language } = this.normal!;
    this.interact('copy', { code, language });
    return code;
  });

  protected override willUpdate(changed: PropertyValues): void {
    super.willUpdate(changed);
    if (!this.normal) return;
    const { code, filename } = this.normal;
    const language = this.normal.language || (/\.(\w+)$/.exec(filename)?.[1] ?? '');
    if (language && language !== this.requested && !loaded.has(language))
      this.context.pending.track(this.load(language));
    this.requested = language;
    const maker = loaded.get(language);
    if (maker !== this.maker || !this.lines?.continuesAs(code)) this.lines = new CodeLines(maker?.());
    this.maker = maker;
    this.diagram.follow(/^mermaid$/i.test(language) && this.ending === 'whole' ? code : '');
  }

  /** If the download fails, the code stays readable without colour. */
  private async load(language: string): Promise<void> {
    const maker = await (await import('./highlighter.js')).loadHighlighter(language);
    if (!loaded.has(language)) loaded.set(language, maker);
    this.requestUpdate();
  }

  protected renderBlock({ code, language, filename }: CodeProps): TemplateResult {
    const name = filename || language || this.say('code');
    // In these a line break means little, and a whole answer may be one line.
    const wraps = /^(json|text|txt|markdown|md)$/i.test(language);
    const lines = views(this.lines!.viewsOf(code));
    return html`<div class="frame" part="frame">
      <div class="bar">
        <span class="bar-title">${name}</span>${this.diagram.renderToggle()}${this.copier.render(this.context.strings)}
      </div>
      ${this.diagram.render()}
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
