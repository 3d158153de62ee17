import { JsonRepairer } from '../../blocks/json-repairs/repairer.js';
import { faultOf, type OutkitError } from '../../core/errors.js';
import { createJsonBlocks, type JsonBlocks } from '../../core/json-blocks.js';
import type { ContentBlock } from '../../core/types.js';
import type { Ending } from '../../markdown/nodes.js';
import type { TextPart, UIMessagePart } from '../parts.js';
import type { ProjectionOptions, Section } from './section.js';

/** A text part that its protocol gave as block JSON. */
export class JsonSection implements Section {
  private readonly json: JsonBlocks;
  private readonly repairer = new JsonRepairer();
  private hasFailed = false;

  constructor(
    part: TextPart,
    private readonly options: ProjectionOptions,
  ) {
    this.json = createJsonBlocks(options.onDesign, options.maxDepth);
    this.write(part.text);
  }

  get isInsideJson(): boolean {
    return this.json.isOpen();
  }

  revise(_part: UIMessagePart, addedText: string): boolean {
    this.write(addedText);
    return true;
  }

  /** No more comes. Gives the fault if what came was no JSON at all. */
  end(): OutkitError | undefined {
    return faultOf(() => this.json.end());
  }

  blocks(ending: Ending): ContentBlock[] {
    const blocks = this.json.blocks();
    return ending === 'open' ? blocks : blocks.filter(({ type }) => type !== 'skeleton');
  }

  private write(text: string): void {
    const fault = this.hasFailed ? undefined : faultOf(() => this.json.write(this.repairer.write(text)));
    if (!fault) return;
    this.hasFailed = true;
    this.options.onFault?.(fault);
  }
}
