import type { ContentBlock } from '../../src/core/types.js';
import { continues } from '../../src/core/values.js';
import { createEnhancer, type EnhanceOptions, type Enhancer } from '../../src/enhance/enhancer.js';
import type { Ending } from '../../src/markdown/nodes.js';

/** Enhances text that is assigned again and again, reading only what is new in a longer version. */
export class MarkdownSource {
  private enhancer?: Enhancer;
  private text = '';
  private ending?: Ending;
  private blocks: ContentBlock[] = [];

  constructor(private readonly options: () => EnhanceOptions) {}

  blocksOf(text: string, ending: Ending): ContentBlock[] {
    if (text === this.text && ending === this.ending) return this.blocks;
    if (!this.enhancer || !continues(text, this.text)) {
      this.enhancer = createEnhancer(this.options());
      this.text = '';
    }
    this.enhancer.write(text.slice(this.text.length));
    this.text = text;
    this.ending = ending;
    return (this.blocks = this.enhancer.blocks(ending));
  }
}
