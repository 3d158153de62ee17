import type { ContentBlock, DesignTokens } from '../../src/core/types.js';
import { safeTokens } from '../../src/core/wire.js';
import type { EnhanceOptions } from '../../src/enhance/enhancer.js';
import type { Ending } from '../../src/markdown/nodes.js';
import { endingOf, type UIMessage } from '../../src/message/message.js';
import { BLOCKS_DATA_TYPE, isTextPart, isToolPart, type UIMessagePart } from '../../src/message/parts.js';
import { Projection } from '../../src/message/projection/projection.js';
import { readPart } from '../../src/message/read-part.js';
import { hasResult, isRunning } from '../../src/message/tool-part.js';

/** A `UIMessage` of any release of the AI SDK, or one of a chat's `messages`. */
export interface AssignedMessage extends Pick<UIMessage, 'status' | 'finishReason' | 'design'> {
  id?: string;
  role?: string;
  /** The first form admits a part of any declared type, and the second one that is written out with its fields. */
  parts: readonly ({ type: string } | { type: string; [field: string]: unknown })[];
}

/**
 * The projection relies on parts that never change, but Vue and Svelte write to theirs. So each part is copied, and
 * so is what it holds where that may still grow. Text needs no copy, and a result is left alone because it can be large.
 */
function snapshotOf(value: unknown): UIMessagePart | undefined {
  const part = readPart(value);
  const mayGrow = part && (isToolPart(part) ? !hasResult(part) : part.type === BLOCKS_DATA_TYPE);
  // `structuredClone` throws on a proxy.
  return mayGrow ? JSON.parse(JSON.stringify(part)) : part;
}

function isBeingWritten(part: UIMessagePart): boolean {
  return isTextPart(part) ? part.state === 'streaming' : isToolPart(part) && part.state === 'input-streaming';
}

const isUnderWay = (part: UIMessagePart): boolean =>
  isBeingWritten(part) || (isToolPart(part) && isRunning(part) && part.approval?.approved !== false);

/** Shows a message that is assigned again and again, so that a longer version costs only what is new. */
export class MessageSource {
  message?: AssignedMessage;
  design: DesignTokens = {};
  /** The message says that more is coming. */
  isOpen = false;
  /** If nothing more comes, the message was cut off. */
  isIncomplete = false;
  private id?: string;
  private parts: UIMessagePart[] = [];
  private projection?: Projection;
  private known?: { ending: Ending; blocks: ContentBlock[] };

  constructor(private readonly getOptions: () => EnhanceOptions) {}

  /** Takes the message as it is now. Returns true if it is another answer than the one before. */
  assign(message: AssignedMessage | undefined): boolean {
    if (message && !Array.isArray(message.parts)) {
      console.warn('outkit-elements: `message` takes one UIMessage, with a list of `parts`. It ignored this:', message);
      return false;
    }
    const isAnother = message?.id !== this.id;
    if (isAnother) this.projection = undefined;
    this.message = message;
    this.id = message?.id;
    this.design = safeTokens(message?.design);
    this.parts = message?.parts.flatMap((part) => snapshotOf(part) ?? []) ?? [];
    this.known = undefined;

    const stated = endingOf(message ?? {});
    const seemsOpen = this.parts.some(isUnderWay) || this.parts.at(-1)?.type === 'step-start';
    this.isOpen = stated === 'open' || (stated === 'whole' && seemsOpen);
    this.isIncomplete = stated === 'cut' || this.parts.some(isBeingWritten);
    return isAnother;
  }

  blocks(ending: Ending): ContentBlock[] {
    this.projection ??= new Projection(this.getOptions());
    if (this.known?.ending !== ending) this.known = { ending, blocks: this.projection.blocksOf(this.parts, ending) };
    return this.known.blocks;
  }
}
