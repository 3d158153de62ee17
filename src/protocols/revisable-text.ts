// For backends that send a text in pieces and then again whole, or that take back what they have said.
import { continues, copyFrom } from '../core/values.js';
import type { EmitEvent } from './events.js';

/** The texts of one answer, each under an id. They stand apart from each other, and each shows once. */
export class RevisableTexts {
  private readonly sent = new Map<string, string>();

  constructor(private readonly emit: EmitEvent) {}

  get isEmpty(): boolean {
    return this.sent.size === 0;
  }

  get(id: string): string {
    return this.sent.get(id) ?? '';
  }

  /** Whether `text` says again what one of the texts says, or all of them together. */
  isRepeat(text: string): boolean {
    const all = [...this.sent.values()];
    return [...all, all.join('')].some((sent) => sent.trim() === text.trim());
  }

  append(id: string, piece: string): void {
    if (!piece) return;
    if (!this.sent.has(id)) this.emit({ type: 'break' });
    this.sent.set(id, this.get(id) + piece);
    this.emit({ type: 'text', id, text: piece });
  }

  /** Makes `whole` all of that text. Where it only goes on from what was sent, nothing is taken back. */
  set(id: string, whole: string): void {
    if (!continues(whole, this.get(id))) {
      this.emit({ type: 'retract', id });
      this.sent.set(id, '');
    }
    this.append(id, copyFrom(whole, this.get(id).length));
  }
}

/** A value that is all of an answer, as text: a string as it is, and anything else as a block of JSON code. */
export function textOfValue(value: unknown): string {
  return typeof value === 'string' ? value : `\`\`\`json\n${JSON.stringify(value, null, 2)}\n\`\`\``;
}
