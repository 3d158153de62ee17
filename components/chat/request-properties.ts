import { property } from 'lit/decorators/property.js';
import type { ConversationOptions } from '../../src/chat/conversation.js';
import type { FormatName } from '../../src/chat/formats/built-in.js';
import type { RequestFormat } from '../../src/chat/formats/format.js';
import { OutkitElement } from '../base/outkit-element.js';

/**
 * The properties of `<outkit-chat>` that shape its requests. The element is its conversation's options, so a property
 * that has an option's name needs no other wiring.
 */
export class RequestProperties extends OutkitElement implements ConversationOptions {
  /** The endpoint. */
  @property() api = '/api/chat';

  /** The request's format: `ai-sdk`, `openai`, `ag-ui`, `langgraph`, `a2a`, `a2a-0.3`, or a `RequestFormat` of your own. */
  @property() format: FormatName | RequestFormat = 'ai-sdk';

  /** The graph or assistant to run, with the format `langgraph`. By default, `agent`. */
  @property() agent?: string;

  /** JSON to post in place of a format, as an object or its text. `"$message"`, `"$messages"` and `"$chatId"` are filled in. */
  @property() template?: string | Record<string, unknown>;

  /** Where the text is in each JSON event of an answer, such as `data.piece`, for a stream that is not read by itself. */
  @property({ attribute: 'text-path' }) textPath?: string;

  /** Forces the answers' protocol, by name or as your own. By default it is detected. */
  @property() protocol?: ConversationOptions['protocol'];

  /** Headers, or a function, plain or async, that gives them for each request. */
  @property({ type: Object }) headers?: ConversationOptions['headers'];

  /** More fields for the body, or a function, plain or async, that gives them for each request. */
  @property({ type: Object }) body?: ConversationOptions['body'];

  /** As for `fetch`. */
  @property() credentials?: RequestCredentials;

  /** Makes the request in place of `api`, and gives a `Response` or a stream. */
  @property({ attribute: false }) request?: ConversationOptions['request'];

  /** Tools that run in the page, by name. */
  @property({ attribute: false }) tools?: ConversationOptions['tools'];

  /** How many requests one turn makes before it offers Continue. */
  @property({ type: Number, attribute: 'max-steps' }) maxSteps = 5;

  /** Picks a running answer up again after a reload or a dropped connection. */
  @property({ type: Boolean }) resume = false;

  /** Limits, protocols and enhancement rules, as `createStream` takes them. */
  @property({ type: Object }) options?: ConversationOptions['options'];

  /** The longest silence from the server, in milliseconds. */
  @property({ type: Number, attribute: 'idle-timeout' }) idleTimeout?: number;
}
