// What an A2A agent says, in its messages and its artifacts.
import type { Props } from '../core/types.js';
import { a2uiMessagesIn } from './a2ui.js';
import type { EmitEvent } from './events.js';
import { asRecord, asRecords, asText, embeddedFile, optionalText } from './fields.js';
import { RevisableTexts, textOfValue } from './revisable-text.js';

/** The id of the text that the agent sends while it works. */
const PROGRESS = 'progress';

/** Version 0.3 over REST calls a message's parts `content`. */
const partsOf = (holder: Props): Props[] => asRecords(holder.parts ?? holder.content);

/** A2A has no reasoning and no tool calls, but ADK marks its own in a part's metadata. */
const isThought = (part: Props): boolean => !!asRecord(part.metadata).adk_thought;

/** The A2UI messages in a part. Servers name their media type in three ways, or not at all, so their shape decides. */
const surfaceMessagesOf = (part: Props): Props[] => a2uiMessagesIn(part.data);

export function textOf(holder: Props): string {
  return partsOf(holder)
    .map((part) => (isThought(part) ? '' : asText(part.text)))
    .join('');
}

/** Whether `next` reads as a note of its own, and not as the next token of `text`. */
const startsNote = (text: string, next: string): boolean =>
  /\S/.test(text.slice(-1)) && /^\p{Lu}/u.test(next) && (next.includes(' ') || /[.!?…]/.test(text.slice(-1)));

/**
 * Agents use the messages of their working state in two ways: for notes on their progress, or for the answer's tokens.
 * So these show as text at once. When the answer proper comes, it takes the place of any that it repeats, and notes
 * become reasoning.
 */
export class A2aContent {
  private readonly texts: RevisableTexts;
  private progress: 'notes' | 'tokens' | 'over' = 'notes';
  private latestProgress = '';
  /** The artifact or message that has taken the place of the progress text. */
  private heirOfProgress?: string;
  /** Parts other than text that have been read. A task repeats them. */
  private readonly seenParts = new Set<string>();
  private readonly data: unknown[] = [];
  /** A file or a surface has come. */
  private hasShown = false;

  constructor(private readonly emit: EmitEvent) {
    this.texts = new RevisableTexts(emit);
  }

  readProgress(message: Props): void {
    this.readOtherParts(message);
    this.readProgressText(textOf(message));
    this.readSurfaces(message);
  }

  private readProgressText(piece: string): void {
    if (!piece) return;
    if (this.progress === 'over') return this.emit({ type: 'data', name: 'progress', data: piece, transient: true });
    const latest = this.latestProgress;
    this.latestProgress = piece;
    const said = this.texts.get(PROGRESS);
    const isLongEnough = piece.length > latest.length && piece.length >= said.length;
    const isTextSoFar = !!latest && isLongEnough && piece.startsWith(said);
    const isNote = startsNote(latest, piece);
    if (isTextSoFar || (latest && !isNote)) this.progress = 'tokens';
    if (isTextSoFar) this.texts.set(PROGRESS, piece);
    else if (!isNote) this.texts.append(PROGRESS, piece);
    else if (!this.texts.isRepeat(piece)) this.texts.append(PROGRESS, `\n\n${piece}`);
  }

  /** Without `append`, the artifact replaces an earlier one with its id. */
  readArtifact(artifact: Props, { append, isRecap }: { append: boolean; isRecap?: boolean }): void {
    const text = textOf(artifact);
    const name = `artifact-${asText(artifact.artifactId)}`;
    const isFirst = !!text && this.progress !== 'over';
    if (isFirst) this.endProgress(name, text);
    const id = name === this.heirOfProgress ? PROGRESS : name;
    if (append && !isFirst) this.texts.append(id, text);
    else if (text) this.texts.set(id, text);
    this.readOtherParts(artifact);
    this.readSurfaces(artifact, { isRecap });
  }

  /** A whole answer, a question or a last word. It may say again what the artifacts said. */
  readMessage(message: Props, { isRecap = false } = {}): void {
    const text = textOf(message);
    if (text && !this.texts.isRepeat(text)) {
      const name = `message-${asText(message.messageId)}`;
      if (this.progress !== 'over') this.endProgress(name, text);
      this.texts.set(name === this.heirOfProgress ? PROGRESS : name, text);
    }
    this.readOtherParts(message);
    this.readSurfaces(message, { isRecap });
  }

  /** An answer that holds nothing but data shows that. */
  finish(): void {
    if (this.texts.isEmpty && !this.hasShown) this.texts.set('data', this.data.map(textOfValue).join('\n\n'));
  }

  /** `text` is the start of the answer proper, which stands under `name`. */
  private endProgress(name: string, text: string): void {
    const said = this.texts.get(PROGRESS);
    const isRepeated = !!said && (said.trim().startsWith(text.trim()) || text.trim().startsWith(said.trim()));
    if (isRepeated) this.heirOfProgress = name;
    else if (this.progress === 'notes' || said.endsWith(text)) {
      this.texts.set(PROGRESS, '');
      this.emit({ type: 'reasoning', text: (said.endsWith(text) ? said.slice(0, -text.length) : said).trim() });
    }
    this.progress = 'over';
  }

  private readOtherParts(holder: Props): void {
    for (const part of partsOf(holder)) {
      if (isThought(part)) this.emit({ type: 'reasoning', text: asText(part.text) });
      if ('text' in part || surfaceMessagesOf(part).length) continue;
      const key = JSON.stringify(part);
      if (this.seenParts.has(key)) continue;
      this.seenParts.add(key);
      if (part.data === undefined) this.readFile({ ...part, ...asRecord(part.file) });
      else this.readData(part.data, asRecord(part.metadata).adk_type);
    }
  }

  /** An update that comes twice counts twice, since another may stand between. Only a task's recap is a mere repeat. */
  private readSurfaces(holder: Props, { isRecap = false } = {}): void {
    for (const part of partsOf(holder)) {
      const data = surfaceMessagesOf(part);
      const key = JSON.stringify(data);
      if (!data.length || (isRecap && this.seenParts.has(key))) continue;
      if (!isRecap) this.seenParts.add(key);
      this.hasShown = true;
      this.emit({ type: 'data', name: 'a2ui', data });
    }
  }

  /** Versions 1.0, 0.3 and 0.3 over REST each have their own names. */
  private readFile(file: Props): void {
    const mediaType = asText(file.mediaType ?? file.mimeType) || 'application/octet-stream';
    const bytes = file.raw ?? file.bytes ?? file.fileWithBytes;
    const url = bytes ? embeddedFile(mediaType, bytes).url : asText(file.url ?? file.uri ?? file.fileWithUri);
    this.hasShown ||= !!url;
    this.emit({ type: 'file', url, mediaType, name: optionalText(file.filename ?? file.name) });
  }

  private readData(data: unknown, adkType: unknown): void {
    const { id, name, args, response } = asRecord(data);
    const call = { type: 'tool', id: asText(id ?? name), name: asText(name) } as const;
    if (adkType === 'function_call') this.emit({ ...call, state: 'input-available', input: args ?? {} });
    else if (adkType === 'function_response') this.emit({ ...call, state: 'output-available', output: response });
    else {
      this.data.push(data);
      this.emit({ type: 'data', name: 'a2a', data });
    }
  }
}
