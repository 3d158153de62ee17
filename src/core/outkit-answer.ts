import { Answer } from './answer.js';
import { truncatedError } from './errors.js';
import type { CoreEvent } from './events.js';
import { createJsonBlocks, type JsonBlocks } from './json-blocks.js';
import { createOutkitDecoder } from './outkit-protocol.js';
import type { ContentBlock, OutkitStreamOptions } from './types.js';
import { createBlock } from './wire.js';

/** An answer in the Outkit format alone. Its text is one block, which stands before or after all the others. */
export class OutkitAnswer extends Answer {
  protected readonly decoder = createOutkitDecoder((event) => this.events.push(event));
  private readonly json: JsonBlocks;
  private content = '';
  private textBlocks: ContentBlock[] = [];
  private cameFirst?: CoreEvent['type'];

  constructor(options: OutkitStreamOptions) {
    super(options);
    this.json = createJsonBlocks((design) => this.addDesign(design), options.maxDepth);
  }

  protected apply(event: CoreEvent): void {
    this.cameFirst ??= event.type;
    if (event.type === 'json') this.json.write(event.text);
    if (event.type !== 'text' || !event.text) return;
    this.content += event.text;
    this.textBlocks = [createBlock('text', { content: this.content })];
  }

  protected finish(): void {
    this.json.end();
    if (this.json.isOpen()) throw truncatedError();
  }

  protected buildBlocks(): ContentBlock[] {
    const { textBlocks, json } = this;
    if (!textBlocks.length) return json.blocks();
    return this.cameFirst === 'text' ? textBlocks.concat(json.blocks()) : json.blocks().concat(textBlocks);
  }

  protected buildText(): string {
    return this.content;
  }
}
