import type { TextBoundaryEvent, TextEvent } from '../../protocols/events.js';
import { withoutUndefined, type TextPart } from '../parts.js';
import type { PartList, Slot } from './part-list.js';

/** Text and reasoning number their parts apart. */
const keyOf = (kind: TextPart['type'], id: string): string => `${kind} ${id}`;

/** Writes text, reasoning and block JSON into the parts that they belong to. */
export class TextParts {
  /** The parts with an id that have not ended, by kind and id. */
  private readonly open = new Map<string, Slot<TextPart>>();
  /** Those of them that are known to take more text wherever they stand. */
  private readonly streaming = { text: new Set<Slot<TextPart>>(), reasoning: new Set<Slot<TextPart>>() };
  /** The part that text with no id continues. */
  private unnamed?: Slot<TextPart>;
  private latestText?: Slot<TextPart>;
  /** The parts of text that each id has written, so that they can be taken back. */
  private readonly written = new Map<string | undefined, Slot<TextPart>[]>();
  private json?: Slot<TextPart>;

  constructor(private readonly list: PartList) {}

  get isTextStreaming(): boolean {
    return this.streaming.text.size > 0;
  }

  start({ kind, id, providerMetadata }: TextBoundaryEvent): void {
    this.unnamed = undefined;
    if (id === undefined) return;
    this.end({ type: 'part-end', kind, id });
    const slot = this.add({ type: kind, text: '', id, state: 'streaming', providerMetadata });
    this.streaming[kind].add(slot);
  }

  write(event: TextEvent): void {
    const { type, text, id, providerMetadata } = event;
    if (!text && !providerMetadata) return;
    const slot = this.slotFor(event);
    if (slot) {
      if (!this.list.isAtEnd(slot)) this.reopen(slot);
      const part = { ...slot.part, text: slot.part.text + text };
      if (providerMetadata) part.providerMetadata = providerMetadata;
      this.list.replace(slot, part, text);
      return;
    }
    // Some servers send blank reasoning beside their text, which must not cut that text in two.
    const cutsText = type === 'reasoning' && !text.trim() && this.latestText && this.list.isAtEnd(this.latestText);
    if (!cutsText) this.add({ type, text, id, providerMetadata });
  }

  /** The parts stay, empty, so that no other part moves and new text can take their place. */
  retract(id?: string): void {
    const slots = this.written.get(id) ?? [];
    for (const slot of slots) if (slot.part.text) this.list.replace(slot, { ...slot.part, text: '' });
    // Only the last can take more text.
    this.written.set(id, slots.slice(-1));
  }

  /** All block JSON of one request is one document, whatever comes between its pieces. */
  writeJson(text: string): void {
    if (!text) return;
    if (this.json) this.list.replace(this.json, { ...this.json.part, text: this.json.part.text + text }, text);
    else this.json = this.list.add<TextPart>({ type: 'text', text, format: 'blocks' });
  }

  end({ kind, id, providerMetadata, citations }: TextBoundaryEvent): void {
    const slot = id === undefined ? this.unnamed : this.open.get(keyOf(kind, id));
    if (slot?.part.type !== kind) return;
    if (id === undefined) this.unnamed = undefined;
    else this.open.delete(keyOf(kind, id));
    this.streaming[kind].delete(slot);
    const state = slot.part.state && 'done';
    this.list.replace(slot, { ...slot.part, ...withoutUndefined({ state, providerMetadata, citations }) }, '');
  }

  /** Ends the parts whose start was never announced. Such a server may use their ids again for the text that follows. */
  endUnannounced(): void {
    for (const [key, slot] of this.open) if (slot.part.state !== 'streaming') this.open.delete(key);
  }

  /** The answer is complete, so every part is. */
  endAll(): void {
    for (const { part } of [...this.streaming.text, ...this.streaming.reasoning])
      this.end({ type: 'part-end', kind: part.type, id: part.id });
  }

  private slotFor({ type, id }: TextEvent): Slot<TextPart> | undefined {
    if (id !== undefined) return this.open.get(keyOf(type, id));
    const { unnamed } = this;
    return unnamed?.part.type === type && this.list.isAtEnd(unnamed) ? unnamed : undefined;
  }

  private add(part: TextPart): Slot<TextPart> {
    const concurrent = part.type === 'text' && this.isTextStreaming ? true : undefined;
    const slot = this.list.add<TextPart>(withoutUndefined({ ...part, concurrent }));
    if (part.id === undefined) this.unnamed = slot;
    else this.open.set(keyOf(part.type, part.id), slot);
    if (part.type !== 'text') return slot;
    this.latestText = slot;
    const written = this.written.get(part.id) ?? [];
    written.push(slot);
    this.written.set(part.id, written);
    return slot;
  }

  /** A part grows after another has begun. That shows it to be still open, even if its start was never announced. */
  private reopen(slot: Slot<TextPart>): void {
    if (slot.part.state === 'streaming') return;
    this.streaming[slot.part.type].add(slot);
    const { latestText: later, list } = this;
    if (slot.part.type === 'text' && later && later !== slot)
      list.replace(later, { ...later.part, concurrent: true }, '');
    list.replace(slot, { ...slot.part, state: 'streaming' }, '');
  }
}
