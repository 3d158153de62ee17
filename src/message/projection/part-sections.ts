// The sections that show one part each.
import type { ContentBlock } from '../../core/types.js';
import { createBlock, expandModelBlock } from '../../core/wire.js';
import { ReasoningText } from '../../enhance/reasoning-text.js';
import type { Ending } from '../../markdown/nodes.js';
import { asRecord, asText } from '../../protocols/fields.js';
import {
  INTERRUPT_DATA_TYPE,
  isDataPart,
  isToolPart,
  type TextPart,
  type ToolPart,
  type UIMessagePart,
} from '../parts.js';
import { abandoned, isRunning, toolPropsOf } from '../tool-part.js';
import type { Section } from './section.js';

export class ReasoningSection implements Section {
  private readonly reasoning = new ReasoningText();

  constructor(part: TextPart) {
    this.reasoning.write(part.text);
  }

  revise(_part: UIMessagePart, addedText: string): boolean {
    this.reasoning.write(addedText);
    return true;
  }

  blocks(): ContentBlock[] {
    return this.reasoning.blocks();
  }
}

/** A message may end with a call still under way, which must not show as running for ever. */
function asItEnded(call: ToolPart, ending: Ending): ToolPart {
  if (ending === 'open' || !isRunning(call)) return call;
  if (ending === 'cut') return abandoned(call);
  return call.state === 'input-streaming' ? { ...call, state: 'input-available' } : call;
}

export class ToolSection implements Section {
  private known?: { call: ToolPart; blocks: ContentBlock[] };

  constructor(private call: ToolPart) {}

  revise(part: UIMessagePart): boolean {
    if (isToolPart(part)) this.call = part;
    return this.call === part;
  }

  blocks(ending: Ending): ContentBlock[] {
    const call = asItEnded(this.call, ending);
    if (this.known?.call !== call) this.known = { call, blocks: [createBlock('tool', { ...toolPropsOf(call) })] };
    return this.known.blocks;
  }
}

function blocksOfWholePart(part: UIMessagePart): ContentBlock[] {
  if (isDataPart(part) && part.type === INTERRUPT_DATA_TYPE) return [createBlock('interrupt', asRecord(part.data))];
  if (isDataPart(part)) return [part.data].flat().filter(Boolean).map(expandModelBlock);
  if (part.type !== 'file' || !part.url) return [];
  const { url, mediaType } = part;
  const name = asText(part.filename);
  const isImage = mediaType.startsWith('image/');
  return [isImage ? createBlock('image', { url, alt: name }) : createBlock('file', { url, mediaType, name })];
}

/** A part that comes whole and does not grow: a file, an interrupt, or data that holds blocks. */
export class WholeSection implements Section {
  private known: ContentBlock[];

  constructor(part: UIMessagePart) {
    this.known = blocksOfWholePart(part);
  }

  revise(part: UIMessagePart): boolean {
    this.known = blocksOfWholePart(part);
    return true;
  }

  blocks(): ContentBlock[] {
    return this.known;
  }
}

/** The start of a step. It shows nothing, and nothing before it joins what comes after. */
export class StepSection implements Section {
  revise(): boolean {
    return true;
  }

  blocks(): ContentBlock[] {
    return [];
  }
}
