import { OutkitError } from '../core/errors.js';

function hashOf(text: string): number {
  let hash = text.length;
  for (let at = 0; at < text.length; at++) hash = (Math.imul(hash, 31) + text.charCodeAt(at)) | 0;
  return hash;
}

/**
 * Remembers the events of one stream, so that a resumed connection adds only new ones, whether the
 * server goes on after `Last-Event-ID` or starts over.
 */
export class EventLedger {
  /** Where to resume. Unset if no event had an id, or if ids repeat and so mark no place. */
  lastId?: string;
  private idsRepeat = false;
  private readonly hashes: number[] = [];
  private readonly places = new Map<string, number>();
  private next = 0;
  /** The connection is a resumed one, and has not yet brought a new event. */
  private catchingUp = false;
  private isFirst = false;

  get count(): number {
    return this.hashes.length;
  }

  /** A new connection begins. */
  rewind(): void {
    this.next = this.lastId ? this.places.get(this.lastId)! + 1 : this.count;
    this.catchingUp = this.isFirst = this.count > 0;
  }

  /** Returns false for an event that was already received. */
  admit(data: string, id?: string): boolean {
    const hash = hashOf(data);
    if (this.catchingUp && this.isRepeat(hash, id)) return false;
    this.catchingUp = false;
    if (id) {
      this.idsRepeat ||= this.places.has(id);
      this.places.set(id, this.count);
      this.lastId = this.idsRepeat ? undefined : id;
    }
    this.hashes.push(hash);
    return true;
  }

  private isRepeat(hash: number, id?: string): boolean {
    const startsOver = this.isFirst && !id && hash === this.hashes[0] && hash !== this.hashes[this.next];
    const known = id ? this.places.get(id) : undefined;
    const place = known ?? (startsOver ? 0 : this.next);
    this.isFirst = false;
    if (hash === this.hashes[place] && (!id || known !== undefined)) {
      this.next = place + 1;
      return true;
    }
    if (known === undefined) return false;
    throw new OutkitError('truncated', 'The connection dropped, and the server began a different answer. Try again.');
  }
}
