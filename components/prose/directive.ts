import { directive } from 'lit/directive.js';
import { continues } from '../../src/core/values.js';
import { BlockParser } from '../../src/markdown/block/parser.js';
import type { Ending } from '../../src/markdown/nodes.js';
import { ParsedText } from '../../src/markdown/parsed-text.js';
import { ElementDirective } from '../base/dom/element-directive.js';
import { patch, type Mounted, type Sketch } from '../base/dom/patch.js';
import type { MarkdownEnvironment } from '../base/markdown-controller.js';
import { BlockSketches } from './block-sketches.js';
import { definitionsIn } from './definitions.js';
import { inlineSketches } from './inline-sketches.js';

/** In the form `label`, a single line is never a list or a heading, whatever it starts with. */
type Input = [text: string | ParsedText, environment: MarkdownEnvironment, ending?: Ending, form?: 'blocks' | 'label'];

let fader: typeof import('./fade.js') | undefined;
let faderLoad: Promise<unknown> | undefined;

/** Words never wait for the fade's code: until it has loaded, and if it cannot, they just appear. */
function fadeIn(element: Element, before: readonly Sketch[], after: readonly Sketch[]): void {
  faderLoad ??= import('./fade.js').then(
    (loaded) => {
      fader = loaded;
    },
    (error) => console.warn('outkit-elements: the fade could not be loaded.', error),
  );
  fader?.fadeGrowth(element, before, after);
}

class MarkdownDirective extends ElementDirective<Input> {
  private readonly mounted: Mounted[] = [];
  private lastInput?: Input;
  private lastSketches: readonly Sketch[] = [];
  private parser?: BlockParser;
  private textInParser = '';
  private sketches?: BlockSketches;
  private mayDefine = false;

  protected apply(element: HTMLElement, ...input: Input): void {
    if (input.every((value, index) => value === this.lastInput?.[index])) return;
    const [, { context }, ending] = input;
    const isArriving = ending === 'open' || this.lastInput?.[2] === 'open';
    const sketches = this.describe(element, ...input);
    patch(element, this.mounted, sketches);
    if (context.fade && isArriving) fadeIn(element, this.lastSketches, sketches);
    this.lastInput = input;
    this.lastSketches = sketches;
  }

  private describe(root: Element, ...[text, environment, ending = 'whole', form]: Input): Sketch[] {
    if (text instanceof ParsedText) return this.describeBlocks(root, text, environment, ending);
    if (form === 'label' && !text.includes('\n')) return inlineSketches(text, environment, ending);
    return this.describeBlocks(root, this.parse(text, ending), environment, ending);
  }

  /** Reads only what is new in a longer version of the last text. */
  private parse(text: string, ending: Ending): ParsedText {
    if (!this.parser || !continues(text, this.textInParser)) {
      this.parser = new BlockParser();
      this.textInParser = '';
    }
    this.parser.write(text.slice(this.textInParser.length));
    this.textInParser = text;
    return new ParsedText(text, this.parser.snapshot(ending));
  }

  private describeBlocks(
    root: Element,
    parsed: ParsedText,
    environment: MarkdownEnvironment,
    ending: Ending,
  ): Sketch[] {
    // Every definition holds these two characters, and most text never does, which spares it a walk of the nodes.
    this.mayDefine ||= parsed.text.includes(']:');
    if (this.mayDefine) environment.define(root, definitionsIn(parsed.nodes, root));
    if (this.sketches?.environment !== environment) this.sketches = new BlockSketches(environment);
    return this.sketches.describeDocument(parsed.nodes, ending);
  }
}

/**
 * Fills its element with rendered markdown. A longer version of the same text costs only the new part,
 * and a `ParsedText` is not parsed again.
 */
export const markdown = directive(MarkdownDirective);
