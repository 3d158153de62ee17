import { directive } from 'lit/directive.js';
import { continues } from '../../src/core/values.js';
import { BlockParser } from '../../src/markdown/block/parser.js';
import type { BlockNode, Ending } from '../../src/markdown/nodes.js';
import { ElementDirective } from '../base/dom/element-directive.js';
import { group, patch, type Mounted, type View } from '../base/dom/patch.js';
import { BlockViews } from './block-views.js';
import type { MarkdownEnvironment } from '../base/markdown-controller.js';
import { definitionsIn } from './definitions.js';
import { inlineViews } from './inline-views.js';

const GROUP_SIZE = 16;

type Input = [text: string, environment: MarkdownEnvironment, ending?: Ending, form?: 'blocks' | 'label'];

class MarkdownDirective extends ElementDirective<Input> {
  private readonly mounted: Mounted[] = [];
  private input?: Input;
  private parser?: BlockParser;
  private parsed = '';
  private views?: BlockViews;
  private settledGroups: View[] = [];
  private mayDefine = false;

  protected apply(element: HTMLElement, ...input: Input): void {
    if (input.every((value, index) => value === this.input?.[index])) return;
    const [text, environment, ending = 'whole', form] = (this.input = input);
    // One line of a label is never a list or a heading, whatever it starts with.
    const isInline = form === 'label' && !text.includes('\n');
    const views = isInline
      ? inlineViews(text, environment, ending !== 'whole')
      : this.blockViews(element, text, environment, ending);
    patch(element, this.mounted, views);
  }

  private parse(text: string, ending: Ending): BlockNode[] {
    if (!this.parser || !continues(text, this.parsed)) {
      this.parser = new BlockParser();
      this.parsed = '';
      this.settledGroups = [];
    }
    const added = text.slice(this.parsed.length);
    this.mayDefine ||= text.includes(']:', this.parsed.length - 1);
    this.parser.write(added);
    this.parsed = text;
    return this.parser.snapshot(ending);
  }

  private blockViews(root: Element, text: string, environment: MarkdownEnvironment, ending: Ending): View[] {
    const nodes = this.parse(text, ending);
    if (this.mayDefine) environment.define(root, definitionsIn(nodes, root));
    if (this.views?.environment !== environment) {
      this.views = new BlockViews(environment);
      this.settledGroups = [];
    }
    const { views, settledGroups } = this;
    views.ending = ending;

    const groups = settledGroups.slice();
    for (let from = groups.length * GROUP_SIZE; from < nodes.length; from += GROUP_SIZE) {
      const settled = from + GROUP_SIZE * 1.5 < nodes.length;
      const members = nodes.slice(from, from + GROUP_SIZE).map((node) => views.of(node, true));
      groups.push(group(members, settled));
      if (settled && from + GROUP_SIZE <= this.parser!.finished()) settledGroups.push(groups.at(-1)!);
    }
    return groups;
  }
}

/** Fills its element with rendered markdown. A longer version of the same text costs only the new part. */
export const markdown = directive(MarkdownDirective);
