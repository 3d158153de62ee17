// Gemini says only after its text which sources back each sentence. So the answer is written again, with their marks.
import type { Props } from '../core/types.js';
import type { AnswerEvent, EmitEvent, SourceEvent } from './events.js';
import { asRecord, asRecords, asText } from './fields.js';

/** The first code points that take two, three and four bytes in UTF-8. */
const WIDER_FROM = [0x80, 0x800, 0x10000];

/** The offset in bytes of each index in `text` at which a character starts or ends, and the reverse. */
function offsetsOf(text: string): { bytesAt: number[]; indexAt: number[] } {
  const bytesAt = [0];
  const indexAt = [0];
  let bytes = 0;
  let index = 0;
  for (const character of text) {
    const code = character.codePointAt(0) ?? 0;
    bytes += 1 + WIDER_FROM.filter((first) => code >= first).length;
    index += character.length;
    bytesAt[index] = bytes;
    indexAt[bytes] = index;
  }
  return { bytesAt, indexAt };
}

/** Passes one answer's events on and keeps them, until it knows where the marks belong. */
export class Grounding {
  private readonly events: AnswerEvent[] = [];
  private readonly sources: SourceEvent[] = [];
  private readonly supports: Props[] = [];
  /** Where each part begins in `text`. */
  private readonly partStarts: number[] = [];
  private text = '';
  private isMarked = false;

  constructor(private readonly forward: EmitEvent) {}

  readonly emit: EmitEvent = (event) => {
    if (event.type === 'text') this.text += event.text;
    this.events.push(event);
    this.forward(event);
  };

  startPart(): void {
    this.partStarts.push(this.text.length);
  }

  /** The indexes in a support count the chunks of all payloads so far. */
  read({ groundingChunks, groundingSupports }: Props): void {
    for (const chunk of asRecords(groundingChunks)) {
      const { uri, sourceUri, title, text } = asRecord(
        chunk.web ?? chunk.retrievedContext ?? chunk.maps ?? chunk.image,
      );
      const source: SourceEvent = {
        type: 'source',
        url: asText(uri ?? sourceUri),
        title: asText(title),
        snippet: asText(text),
      };
      this.sources.push(source);
      this.emit(source);
    }
    for (const support of asRecords(groundingSupports)) this.supports.push(support);
  }

  /** Call when the model has finished. It acts once, so that the cost stays linear whatever a server repeats. */
  mark(): void {
    if (this.isMarked || !this.supports.length) return;
    this.isMarked = true;
    const marks = this.marksByIndex();
    if (!marks.size) return;
    this.forward({ type: 'reset-step' });
    // The sources go first, so that each keeps the number of its place in Gemini's list.
    this.sources.forEach((source) => this.forward(source));
    let index = 0;
    for (const event of this.events) {
      if (event.type !== 'text') {
        this.forward(event);
        continue;
      }
      const end = index + event.text.length;
      let start = index;
      while (index < end) {
        index++;
        const cited = marks.get(index);
        if (!cited && index < end) continue;
        this.forward({ type: 'text', text: this.text.slice(start, index) });
        cited?.forEach((source) => this.forward({ ...source, cited: true }));
        start = index;
      }
    }
  }

  /** The sources to mark at each index of the text. */
  private marksByIndex(): Map<number, SourceEvent[]> {
    const { text } = this;
    const { bytesAt, indexAt } = offsetsOf(text);
    const marks = new Map<number, SourceEvent[]>();
    for (const { segment, groundingChunkIndices: indexes } of this.supports) {
      const { partIndex = 0, endIndex, text: quoted } = asRecord(segment);
      const words = asText(quoted);
      const partStart = bytesAt[this.partStarts[Number(partIndex)] ?? 0] ?? 0;
      let end = indexAt[partStart + Number(endIndex)];
      // A stream has more parts than the offsets reckon with, so the quoted words have the last say.
      if (!end || !text.endsWith(words, end)) end = text.includes(words) ? text.indexOf(words) + words.length : 0;
      if (!end || !Array.isArray(indexes)) continue;
      const cited = marks.get(end) ?? [];
      for (const index of indexes) if (Number.isInteger(index) && this.sources[index]) cited.push(this.sources[index]);
      marks.set(end, cited);
    }
    return marks;
  }
}
