import { paragraphs } from '../blocks/base/markdown-form.js';
import { toMarkdown } from '../blocks/to-markdown.js';
import { excerpt, isRecord, type Props } from '../core/values.js';
import { expandModelBlock } from '../core/wire.js';
import { enhance } from '../enhance/enhance.js';
import type { TextContent } from './app-messages.js';
import { describeValue, faultsOfBlock } from './block-faults.js';
import { contentIn, type ShowInput } from './show-input.js';

/** The result of a tool call. It is a type and no interface, so that it fits the open result types of the SDKs. */
export type ShowResult = {
  content: TextContent[];
  structuredContent?: Props;
  isError?: boolean;
};

const MAX_DEPTH = 64;
const MAX_FAULTS_TOLD = 10;
const BLOCK_FENCE = /(```|~~~)[ \t]*outkit/i;

function isDeeperThan(depth: number, value: unknown): boolean {
  if (typeof value !== 'object' || !value) return false;
  return depth === 0 || Object.values(value).some((inner) => isDeeperThan(depth - 1, inner));
}

function failure(faults: readonly string[]): ShowResult {
  const lines = faults.slice(0, MAX_FAULTS_TOLD).map((fault) => `- ${fault}`);
  if (faults.length > lines.length) lines.push(`- And ${faults.length - lines.length} more.`);
  const text = ['Nothing was shown. Correct this, and call the tool again with all of the content.', ...lines].join(
    '\n',
  );
  return { content: [{ type: 'text', text }], isError: true };
}

function faultOfEmpty(input: Props): string {
  const other = Object.keys(input).find((name) => name !== 'blocks' && name !== 'markdown');
  const hint = other === undefined ? '' : ` There is no argument ${excerpt(other)}.`;
  return `Give "blocks", a list of {"component":…,"props":{…}}, or "markdown", which is text.${hint}`;
}

/** `showResult` for arguments that a model wrote, which may have any shape. */
export function callShow(input: unknown): ShowResult {
  if (!isRecord(input)) return failure([faultOfEmpty({})]);
  const { blocks, markdown } = contentIn(input);
  if (typeof markdown !== 'string') return failure([`markdown must be text, not ${describeValue(markdown)}.`]);
  if (!Array.isArray(blocks)) {
    return failure([`blocks must be a list of {"component":…,"props":{…}}, not ${describeValue(blocks)}.`]);
  }
  if (!blocks.length && !markdown.trim()) return failure([faultOfEmpty(input)]);
  if (isDeeperThan(MAX_DEPTH, blocks)) return failure([`blocks must not nest more than ${MAX_DEPTH} levels deep.`]);

  const faults = blocks.flatMap((block, at) => faultsOfBlock(block, `blocks[${at}]`));
  if (faults.length) return failure(faults);

  // Block JSON in a fence would be of no use to a reader who gets only the text.
  const prose = BLOCK_FENCE.test(markdown) ? toMarkdown(enhance(markdown)) : markdown;
  const structuredContent: Props = {};
  if (markdown.trim()) structuredContent.markdown = markdown;
  if (blocks.length) structuredContent.blocks = blocks;
  const text = paragraphs(prose, toMarkdown(blocks.map(expandModelBlock)));
  return { content: [{ type: 'text', text }], structuredContent };
}

/**
 * What a tool returns to have the page draw `input`. Its `content` is the same as markdown, for the model and for hosts
 * without MCP Apps. Input that cannot be drawn gives a tool error that names each fault.
 */
export const showResult = (input: ShowInput): ShowResult => callShow(input);
