import type { Props } from '../../core/types.js';
import type { UIMessage } from '../../message/message.js';
import type { UIMessagePart } from '../../message/parts.js';

/** What a conversation asks for. It has the shape of the AI SDK's request body. */
export interface ChatRequest {
  id: string;
  messages: Pick<UIMessage<UIMessagePart & Props>, 'id' | 'role' | 'parts' | 'metadata'>[];
  trigger: 'submit-message' | 'regenerate-message';
  /** The answer that is being continued or made again. */
  messageId?: string;
}

export interface FormatContext {
  /** Whether the tool of this name runs in the page. */
  isPageTool(name: string): boolean;
}

/** The mirror of a protocol: it turns a conversation into one backend's request. */
export interface RequestFormat {
  /** The fields of the JSON to post. */
  body(request: ChatRequest, context: FormatContext): Props;
}
