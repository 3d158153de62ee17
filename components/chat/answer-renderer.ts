import { html, type TemplateResult } from 'lit';
import type { ConversationMessage } from '../../src/chat/message.js';
import type { ContentBlock } from '../../src/core/types.js';
import { isCutShort } from '../../src/protocols/events.js';
import type { BlockContext, KeptInputs } from '../base/context.js';
import type { Theme } from '../base/outkit-element.js';
import { ANSWER_PARTS } from '../base/parts.js';

interface Answer {
  message: ConversationMessage;
  blocks: ContentBlock[];
  streaming: boolean;
  inputs: KeptInputs;
}

/** An answer's renderer, with each setting that the chat hands on to it. */
export function answerRenderer(
  { message, blocks, streaming, inputs }: Answer,
  context: BlockContext,
  theme: Theme,
): TemplateResult {
  return html`<outkit-renderer
    exportparts=${ANSWER_PARTS}
    .theme=${theme}
    .imageHosts=${context.imageHosts}
    .strings=${context.strings}
    .toolViews=${context.toolViews}
    .views=${context.views}
    .fences=${context.fences}
    .mcp=${context.mcp}
    .fade=${context.fade ?? false}
    .inputs=${inputs}
    .design=${message.design}
    .blocks=${blocks}
    .streaming=${streaming}
    .interrupted=${!!message.status || isCutShort(message.finishReason)}
  ></outkit-renderer>`;
}
