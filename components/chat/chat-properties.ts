import { property } from 'lit/decorators/property.js';
import type { McpSettings } from '../../src/mcp/host/client.js';
import type { ThreadStore } from '../../src/threads/thread.js';
import type { BlockContext } from '../base/context.js';
import type { AnswerAction } from '../base/events.js';
import { differsAsJson, differsInEntries } from '../base/outkit-element.js';
import type { Fences, Views } from '../base/page-views.js';
import { RequestProperties } from './request-properties.js';

/** How the default `accept` opens. */
const IMAGES_AND_PDFS = /^image\/\*,\.pdf,/;

/** The properties of `<outkit-chat>` that say what it keeps and shows. Those in the context reach every message. */
export class ChatProperties extends RequestProperties {
  /** Keeps the conversations in the browser under this key. Removing its `localStorage` entry forgets them. */
  @property({ attribute: 'storage-key' }) storageKey?: string;

  /** Keeps many conversations, and lists them. */
  @property({ type: Boolean }) threads = false;

  /** Where conversations are kept in place of the browser: a URL that `createThreadHandler` serves, or your own store. */
  @property() store?: string | ThreadStore;

  /** The text in the box. */
  @property() draft = '';

  /** Markdown for the empty chat. */
  @property() greeting?: string;

  /** The name above each answer and on a popup. */
  @property({ attribute: 'assistant-name' }) assistantName?: string;

  /** The picture beside each answer: an image's URL, an emoji or initials. */
  @property() avatar?: string;

  /** Buttons of your own under each answer, as `{ name, label, icon }`. Each fires `outkit-action`. */
  @property({ type: Array, hasChanged: differsAsJson }) actions: readonly AnswerAction[] = [];

  /** Questions to start with. */
  @property({ type: Array, hasChanged: differsAsJson }) suggestions: readonly string[] = [];

  /** The files that can be attached, as for a file input. Empty for none. */
  @property() accept = 'image/*,.pdf,.txt,.md,.csv,text/*';

  /** The largest attachment, in bytes. */
  @property({ type: Number, attribute: 'max-file-size' }) maxFileSize = 2 * 2 ** 20;

  /** The most attachments in one message. */
  @property({ type: Number, attribute: 'max-files' }) maxFiles = 4;

  /** Your own components, by the name of the block that each shows. They stand in the page's DOM. */
  @property({ attribute: false, hasChanged: differsInEntries }) views?: Views;

  /** By the language of a code fence: the block or view that gets its `{ code, language }`. */
  @property({ type: Object, hasChanged: differsAsJson }) fences?: Fences;

  /** `{ client, sandbox }`. A call of a tool that has an MCP App then shows that app. */
  @property({ attribute: false, hasChanged: differsInEntries }) mcp?: McpSettings;

  /** New words fade in, unless the reader prefers reduced motion. */
  @property({ type: Boolean }) fade = false;

  /** `inline`, or `popup` for a launcher and a panel in the corner of the page. */
  @property({ reflect: true, useDefault: true }) mode: 'inline' | 'popup' = 'inline';

  /** Whether the popup's panel is open. */
  @property({ type: Boolean, reflect: true }) open = false;

  protected override createContext(): BlockContext {
    return { ...super.createContext(), fade: this.fade, views: this.views, fences: this.fences, mcp: this.mcp };
  }

  /** The files that the composer takes. A template has a place only for text. */
  protected get acceptedFiles(): string {
    const accept = this.accept ?? '';
    return this.template ? accept.replace(IMAGES_AND_PDFS, '') : accept;
  }
}
