import { continues, copyFrom } from '../../src/core/values.js';
import { BlockParser } from '../../src/markdown/block/parser.js';
import type { Ending } from '../../src/markdown/nodes.js';
import { ParsedText } from '../../src/markdown/parsed-text.js';
import { patch, type Mounted, type Sketch } from '../base/dom/patch.js';
import type { MarkdownEnvironment } from '../base/markdown-controller.js';
import { BlockSketches } from './block-sketches.js';
import { definitionsIn } from './definitions.js';
import { inlineSketches } from './inline-sketches.js';

/** In the form `label`, a single line is never a list or a heading, whatever it starts with. */
export type Form = 'blocks' | 'label';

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

/**
 * Fills an element with rendered markdown. A longer version of the same text costs only the new part, and a
 * `ParsedText` is not parsed again.
 */
export class Prose {
  private readonly mounted: Mounted[] = [];
  private shown?: { text: string | ParsedText; environment: MarkdownEnvironment; ending: Ending; form?: Form };
  private lastSketches: readonly Sketch[] = [];
  private parser?: BlockParser;
  private textInParser = '';
  private sketches?: BlockSketches;
  private mayDefine = false;

  constructor(readonly element: HTMLElement) {}

  show(text: string | ParsedText, environment: MarkdownEnvironment, ending: Ending = 'whole', form?: Form): void {
    const { element, shown } = this;
    if (shown?.text === text && shown.environment === environment && shown.ending === ending && shown.form === form)
      return;
    const sketches =
      form === 'label' && typeof text === 'string' && !text.includes('\n')
        ? inlineSketches(text, environment, ending)
        : this.describeBlocks(text instanceof ParsedText ? text : this.parse(text, ending), environment, ending);
    patch(element, this.mounted, sketches);
    const isArriving = ending === 'open' || shown?.ending === 'open';
    if (environment.context.fade && isArriving) fadeIn(element, this.lastSketches, sketches);
    this.shown = { text, environment, ending, form };
    this.lastSketches = sketches;
  }

  /** Reads only what is new in a longer version of the last text. */
  private parse(text: string, ending: Ending): ParsedText {
    if (!this.parser || !continues(text, this.textInParser)) {
      this.parser = new BlockParser();
      this.textInParser = '';
    }
    this.parser.write(copyFrom(text, this.textInParser.length));
    this.textInParser = text;
    return new ParsedText(text, this.parser.snapshot(ending));
  }

  private describeBlocks(parsed: ParsedText, environment: MarkdownEnvironment, ending: Ending): Sketch[] {
    // Every definition holds these two characters, and most text never does, which spares it a walk of the nodes.
    this.mayDefine ||= parsed.text.includes(']:');
    if (this.mayDefine) environment.define(this.element, definitionsIn(parsed.nodes, this.element));
    if (this.sketches?.environment !== environment) this.sketches = new BlockSketches(environment);
    return this.sketches.describeDocument(parsed.nodes, ending);
  }
}
