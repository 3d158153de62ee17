import { OutkitError } from '../core/errors.js';

function hashOf(text: string): number {
  let hash = text.length;
  for (let at = 0; at < text.length; at++) hash = (Math.imul(hash, 31) + text.charCodeAt(at)) | 0;
  return hash;
}

/**
 * Remembers the payloads of one SSE stream, so that a resumed connection adds only new ones, whether the server goes
 * on after `Last-Event-ID` or starts over.
 */
export class ReceivedPayloads {
  /** Where to resume. Unset if no payload had an id, or if ids repeat and so mark no place. */
  lastId?: string;
  /** How many milliseconds the server has asked, in a `retry` field, to wait before a new connection. */
  reconnectDelay = 0;
  private idsRepeat = false;
  /** A hash stands for each payload, so that the whole stream need not be kept. */
  private readonly hashes: number[] = [];
  private readonly indexOfId = new Map<string, number>();
  /** The connection is a resumed one, and has not yet brought a new payload. */
  private isCatchingUp = false;
  private isFirstOfConnection = false;
  /** While catching up: the index of the payload that the server is expected to send next. */
  private expected = 0;

  get count(): number {
    return this.hashes.length;
  }

  beginConnection(): void {
    const resumesAfter = this.lastId === undefined ? undefined : this.indexOfId.get(this.lastId);
    this.expected = resumesAfter === undefined ? this.count : resumesAfter + 1;
    this.isCatchingUp = this.count > 0;
    this.isFirstOfConnection = true;
  }

  /** Remembers a payload and returns true, unless it was already received. */
  addIfNew(data: string, id?: string): boolean {
    const hash = hashOf(data);
    if (this.isCatchingUp && this.isRepeat(hash, id)) return false;
    this.isCatchingUp = false;
    if (id) {
      this.idsRepeat ||= this.indexOfId.has(id);
      this.indexOfId.set(id, this.count);
      this.lastId = this.idsRepeat ? undefined : id;
    }
    this.hashes.push(hash);
    return true;
  }

  private isRepeat(hash: number, id?: string): boolean {
    const { hashes } = this;
    const startsOver = this.isFirstOfConnection && hash === hashes[0] && hash !== hashes[this.expected];
    this.isFirstOfConnection = false;
    const indexByOrder = startsOver ? 0 : this.expected;
    const index = id ? this.indexOfId.get(id) : indexByOrder;
    if (index === undefined) return false;
    if (hash === hashes[index]) {
      this.expected = index + 1;
      return true;
    }
    if (!id) return false;
    throw new OutkitError('truncated', 'The connection dropped, and the server began a different answer. Try again.');
  }
}
