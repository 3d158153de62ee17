import { ThinkSplitter } from '../../enhance/think-tags.js';
import { tryNormalize } from '../../blocks/base/definition.js';
import { definitionOf } from '../../blocks/registry.js';
import { createJsonBlocks } from '../../core/json-blocks.js';
import type { ComponentBlock, ContentBlock } from '../../core/types.js';
import { createBlock } from '../../core/wire.js';
import { BlockParser } from '../../markdown/block/parser.js';
import { asRecord } from '../../protocols/fields.js';
import { unlessAborted } from '../http/abort.js';
import type { Report } from '../http/handler.js';
import { promptFor } from './prompt.js';
import type { EnhanceJob } from './request.js';
import type { TextModel } from './text-model.js';

interface ModelBlocksOptions {
  model: TextModel;
  signal: AbortSignal;
  report: Report;
  send(block: ComponentBlock): void;
}

/** The top-level nodes of the content as markdown: its paragraphs, lists, tables and so on. */
function passagesOf(markdown: string): string[] {
  const parser = new BlockParser();
  parser.write(markdown);
  return parser.snapshot('whole').map(({ source }) => source);
}

function checked(block: ContentBlock): ComponentBlock {
  const definition = definitionOf(block.component);
  if (block.type === 'component' && definition && tryNormalize(definition, block.props)) return block;
  throw new Error(`The model wrote a "${block.component}" block that cannot be shown.`);
}

/** Each block of the model's answer, as soon as it is whole. */
async function* blocksOf(answer: AsyncIterable<string>, signal: AbortSignal): AsyncGenerator<ComponentBlock> {
  const json = createJsonBlocks();
  const splitter = new ThinkSplitter({ onText: json.write, onReasoning() {} });
  const chunks = answer[Symbol.asyncIterator]();
  let yielded = 0;
  while (true) {
    const { done, value: chunk } = await unlessAborted(chunks.next(), signal);
    if (done) break;
    splitter.write(chunk);
    // A block is known to be whole once the next one starts, which takes a brace.
    if (!chunk.includes('{')) continue;
    for (const block of json.blocks().slice(yielded, -1)) {
      yielded++;
      yield checked(block);
    }
  }
  splitter.flush();
  json.end();
  if (json.isOpen()) throw new Error("The model's answer was cut off.");
  if (!json.blocks().length) throw new Error('The model wrote no blocks.');
  yield* json.blocks().slice(yielded).map(checked);
}

/**
 * Sends the blocks that a model chooses, and resolves to the markdown that it left undone by failing.
 * A block waits until the model has moved on to a later passage, so nothing is lost or sent twice.
 */
export async function sendModelBlocks(
  job: EnhanceJob,
  { model, signal, report, send }: ModelBlocksOptions,
): Promise<string> {
  const passages = passagesOf(job.content);
  const waiting: ComponentBlock[] = [];
  let passagesDone = 0;
  try {
    for await (const block of blocksOf(model({ ...promptFor(job, passages), signal }), signal)) {
      const { from, ...meta } = asRecord(block.meta);
      // `from` numbers the passages from 1. A model may leave it out, or name a passage that does not exist.
      const passagesBefore = Number(from) - 1;
      const hasMovedOn = passagesBefore > passagesDone && passages[passagesBefore] !== undefined;
      if (hasMovedOn && waiting.length) {
        waiting.splice(0).forEach(send);
        passagesDone = passagesBefore;
      }
      waiting.push(createBlock(block.component, block.props, Object.keys(meta).length ? meta : undefined));
    }
    waiting.forEach(send);
    return '';
  } catch (error) {
    report(error);
    return passagesDone ? passages.slice(passagesDone).join('\n\n') : job.content;
  }
}
