import type { Props } from '../../core/types.js';
import type { Interrupt } from '../../message/interrupt.js';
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

/** What a model is told of a tool, where the request is what tells it. */
export interface ToolDeclaration {
  name: string;
  description?: string;
  /** The JSON Schema of its input. */
  parameters?: Props;
}

/** A message with the conversation's own notes on it. */
export interface NotedMessage extends UIMessage {
  /** What `remember` was given for this answer. */
  memory?: Props;
  /** Set where the reader has made other versions of the conversation from here on. */
  versions?: unknown;
}

/** What a format can know and do while it works on one answer. */
export interface FormatContext {
  /** The chat's `api`. */
  api: string;
  /** The chat's `agent`. */
  agent?: string;
  /** The chat's `body`. Its fields are posted too, unless the format gives one of the same name. */
  body: Props;
  /** The chat's `resume`: a run is to outlive its connection. */
  resume: boolean;
  /** The interrupts that the server waits on. Each is answered or cancelled, and this request is to say so. */
  readonly interrupts: readonly Interrupt[];
  /** The tools that run in the page. */
  tools: ToolDeclaration[];
  /** Whether the tool of this name runs in the page. */
  isPageTool(name: string): boolean;
  /** The conversation with its own notes, such as each answer's `status`. The last is the answer being worked on. */
  readonly messages: readonly NotedMessage[];
  /** All that `remember` was given for these messages, the latest value of each name winning. */
  readonly memory: Props;
  /**
   * Keeps JSON values with the answer, such as the id of a thread. They are stored with it, so they survive a reload,
   * and an edit or a retry goes back to those from before.
   */
  remember(values: Props): void;
  /**
   * Makes a request on the side, with the chat's headers and credentials, and gives its JSON. With a `body` it is a
   * POST. It throws an `OutkitError` if that fails.
   */
  fetchJson(url: string, options?: { body?: Props; method?: string }): Promise<unknown>;
}

/** The buttons that a backend may have no use for. `retry` is Regenerate too. */
export type Offer = 'edit' | 'retry' | 'continue';

/**
 * The mirror of a protocol: it turns a conversation into one backend's request. For each request the chat calls `url`,
 * then `body`, then `onResponse`. What one of them throws fails the answer, with its message.
 */
export interface RequestFormat {
  /** Where to post. By default, `api`. */
  url?(request: ChatRequest, context: FormatContext): string | Promise<string>;
  /** The fields of the JSON to post. */
  body(request: ChatRequest, context: FormatContext): Props | Promise<Props>;
  /** Headers that the backend demands. The chat's own win. */
  headers?: Record<string, string>;
  /** The server has accepted the request. The body is not this method's to read. */
  onResponse?(response: Response, context: FormatContext): void;
  /** The reader pressed Stop, and the connection is closing. The next request waits for this, and a failure is ignored. */
  stop?(context: FormatContext): unknown;
  /** For the chat's `resume`: where to GET the running answer from its start. By default, `{api}/{chatId}/stream`. */
  rejoin?(context: FormatContext): { url: string; headers?: Record<string, string> } | undefined;
  /** `false` hides a button, for a server that keeps the history and cannot go back in it. */
  offers?: Partial<Record<Offer, boolean>>;
}
