import type { ContentBlock } from '../../src/core/types.js';
import { isRecord, type Props } from '../../src/core/values.js';
import { expandModelBlock } from '../../src/core/wire.js';
import { reuseBlocks } from '../../src/enhance/reuse-blocks.js';
import type { Ending } from '../../src/markdown/nodes.js';
import { contentIn } from '../../src/mcp/show-input.js';
import { asRecords, asText } from '../../src/protocols/fields.js';
import { MarkdownSource } from '../renderer/markdown-source.js';
import type { OutkitRenderer } from '../renderer/renderer.js';
import { PartialBlocks } from './partial-blocks.js';

interface Content {
  markdown: string;
  blocks: readonly unknown[];
}

const NOTHING: Content = { markdown: '', blocks: [] };

function contentOf(fields: unknown): Content | undefined {
  const { markdown, blocks } = contentIn(isRecord(fields) ? fields : {});
  const content = { markdown: asText(markdown), blocks: Array.isArray(blocks) ? blocks : [] };
  return content.markdown || content.blocks.length ? content : undefined;
}

/** The text of a tool's result. */
export const textOf = ({ content }: Props): string =>
  asRecords(content)
    .map(({ text }) => asText(text))
    .filter(Boolean)
    .join('\n\n');

/**
 * Shows one call of a tool. That of `show` has its content in its input. Any other tool's input has none, so a
 * placeholder stands until its result comes.
 */
export class CallView {
  private readonly markdownSource = new MarkdownSource(() => ({}));
  private readonly partialBlocks = new PartialBlocks();
  private content = NOTHING;
  private blocks: readonly ContentBlock[] = [];
  private ending: Ending = 'open';

  constructor(private readonly renderer: OutkitRenderer) {}

  /** A partial input that comes late takes nothing back. */
  showPartialInput(input: unknown): void {
    const content = contentOf(input);
    if (content && this.ending === 'open') this.show(content, 'open');
  }

  showInput(input: unknown): void {
    const content = contentOf(input);
    if (content) this.show(content, 'whole');
  }

  /** Some hosts pass on only a result's text, which the input, where there was one, says better. */
  showResult(result: Props): void {
    const input = this.ending === 'whole' ? this.content : undefined;
    this.show(contentOf(result.structuredContent) ?? input ?? { markdown: textOf(result), blocks: [] }, 'whole');
  }

  /** What has arrived stays. */
  stop(): void {
    if (this.ending === 'open') this.show(this.content, 'cut');
  }

  clear(): void {
    this.show(NOTHING, 'cut');
  }

  private show(content: Content, ending: Ending): void {
    const { markdown, blocks } = content;
    const prose = markdown ? this.markdownSource.blocksOf(markdown, ending) : [];
    const given = ending === 'whole' ? blocks.map(expandModelBlock) : this.partialBlocks.blocksOf(blocks);
    const shown = given.filter(({ type }) => ending === 'open' || type !== 'skeleton');
    // The result repeats the input. Whatever the reader has done in a block by then must stay.
    reuseBlocks(shown, this.blocks, 0);
    this.content = content;
    this.blocks = shown;
    this.ending = ending;
    this.renderer.blocks = [...prose, ...shown];
    this.renderer.hidden = ending !== 'open' && !this.renderer.blocks.length;
    this.renderer.loading = ending === 'open';
    this.renderer.streaming = ending === 'open';
    this.renderer.interrupted = ending === 'cut';
  }
}
