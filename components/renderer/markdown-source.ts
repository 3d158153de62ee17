import type { ContentBlock } from '../../src/core/types.js';
import { continues } from '../../src/core/values.js';
import type { EnhanceOptions } from '../../src/enhance/enhancer.js';
import type { Ending } from '../../src/markdown/nodes.js';
import { Projection } from '../../src/message/projection/projection.js';

/** Shows text that is assigned again and again as a message of one part, so a longer version costs only what is new. */
export class MarkdownSource {
  private projection?: Projection;
  private text = '';
  private ending?: Ending;
  private blocks: ContentBlock[] = [];

  constructor(private readonly getOptions: () => EnhanceOptions) {}

  blocksOf(text: string, ending: Ending): ContentBlock[] {
    if (text === this.text && ending === this.ending) return this.blocks;
    // Text that does not continue the last is another answer, to which the latest options apply.
    if (!this.projection || !continues(text, this.text)) this.projection = new Projection(this.getOptions());
    this.text = text;
    this.ending = ending;
    this.blocks = this.projection.blocksOf([{ type: 'text', text }], ending);
    return this.blocks;
  }
}
