// The payloads that come before a stream's first content. They may prove to be a team's own JSON, or be unreadable.
import type { OutkitError } from '../core/errors.js';
import type { AnswerEvent } from './events.js';
import { isFailure } from './json-shapes/kinds.js';
import { pieceOf, type Piece } from './json-shapes/piece.js';
import { OWN_JSON } from './own-json.js';
import type { AnyProtocol, Payload } from './protocol.js';
import { unreadableError, wordsOf, type Words } from './unreadable.js';

interface Entry {
  payload: Payload;
  piece?: Piece;
  /** No protocol knew it. */
  isForeign: boolean;
}

/** What comes after this many is looked at, but not kept. */
const MAX_KEPT = 200;
/** No server sends this many doubtful pieces in a row as statuses. */
const MAX_DOUBTFUL = 12;
/** A status is a whole phrase. Only a token opens with a space, or is one word and a space. */
const LOOKS_LIKE_TOKEN = /^(\s|[^\s.…]+ $)/;

const isEmptyText = (event: AnswerEvent): boolean => 'text' in event && !event.text;

/** Events that frame an answer, and put nothing in it. */
const FRAMING_EVENTS = 'message part-start part-end retract break step reset-step finish usage design end'.split(' ');

/** Whether the event shows that `protocol` has found the answer. */
export function isContent(event: AnswerEvent, protocol?: AnyProtocol): boolean {
  if (protocol?.name === OWN_JSON) return event.type === 'text' && !!event.text;
  // Such a protocol passes on an application's whole state, whether or not it has found the answer in it.
  if (event.type === 'data' && protocol?.holdsAppData) return false;
  return !FRAMING_EVENTS.includes(event.type) && !isEmptyText(event);
}

export class UnreadPayloads {
  private latest?: Entry;
  private hasDesign = false;
  private readonly entries: Entry[] = [];
  private doubtfulCount = 0;

  constructor(private readonly textPath?: string) {}

  /** The latest payload is an object that its protocol does not know, in a stream that has set no design. */
  get isStrayObject(): boolean {
    const { latest } = this;
    return !!latest?.isForeign && !this.hasDesign && Object.keys(latest.payload.json).length > 0;
  }

  add(payload: Payload, { isForeign }: { isForeign: boolean }): void {
    this.latest = { payload, piece: pieceOf(payload, this.textPath), isForeign };
    if (this.latest.piece?.isDoubtful) this.doubtfulCount++;
    if (payload.data.trim() && this.entries.length < MAX_KEPT) this.entries.push(this.latest);
  }

  /** The protocol has made an event of the latest payload, and so knows it. */
  noteEvent(event: AnswerEvent): void {
    if (event.type === 'design' && event.design) this.hasDesign = true;
    const showsKnowledge = event.type !== 'usage' && event.type !== 'data' && !isEmptyText(event);
    if (this.latest && showsKnowledge) this.latest.isForeign = false;
  }

  /** If the latest payload shows that the stream is a team's own JSON, gives the payloads to read as that. */
  provenOwnJson(): Payload[] | undefined {
    const { latest } = this;
    if (!latest) return undefined;
    const { payload, piece, isForeign } = latest;
    const isTokens = !!piece && isForeign && (LOOKS_LIKE_TOKEN.test(piece.text) || this.doubtfulCount > MAX_DOUBTFUL);
    const isText = !!piece?.text && piece.text !== '[DONE]' && (!piece.isDoubtful || isTokens);
    if (!isText && !(isForeign && isFailure(payload.json, payload.name))) return undefined;
    const earlier = this.entries.filter((entry) => entry !== latest && this.goesWith(entry, piece));
    return [...earlier.map((entry) => entry.payload), payload];
  }

  /** At the stream's end: the payloads to read as a team's own JSON, if doubtful or empty text is all that came. */
  lastResort(): Payload[] | undefined {
    const pieces = this.entries.filter(({ piece, isForeign }) => piece && isForeign);
    const hasOtherWords = this.entries.some((entry) => !entry.piece && this.wordsIn(entry) !== undefined);
    if (!pieces.length || (hasOtherWords && !this.textPath)) return undefined;
    return this.entries.map(({ payload }) => payload);
  }

  /**
   * The error for a stream that ends with no content, if it held something that looks like text. With `evenWithoutWords`
   * any payload at all makes it unreadable, and with `onlyForeign` only one that the protocol did not know.
   */
  error({
    evenWithoutWords,
    onlyForeign,
  }: {
    evenWithoutWords: boolean;
    onlyForeign: boolean;
  }): OutkitError | undefined {
    const entries = this.entries.filter(({ isForeign }) => isForeign || !onlyForeign);
    const words = entries.map((entry) => (entry.piece?.isDoubtful ? undefined : this.wordsIn(entry)));
    const paths = words.map((each) => each?.path);
    const countOf = (path?: string): number =>
      new Set(words.flatMap((each) => (each && each.path === path ? each.text : []))).size;
    // A status comes once or twice and an event's name repeats, so the path with the most different strings is likeliest.
    const likeliest = paths.reduce((best, path) => (countOf(path) >= countOf(best) ? path : best), undefined);
    const sample = entries[paths.indexOf(likeliest)]?.payload.data;
    if (sample === undefined || (likeliest === undefined && !evenWithoutWords)) return undefined;
    return unreadableError(sample, { tried: this.textPath, guess: likeliest });
  }

  private wordsIn({ payload, piece, isForeign }: Entry): Words | undefined {
    return piece?.kind === 'reasoning' ? undefined : wordsOf(payload, { isForeign });
  }

  /** Doubtful pieces were statuses, unless the text has come in their shape. */
  private goesWith({ piece, isForeign }: Entry, text?: Piece): boolean {
    return isForeign && (!piece?.isDoubtful || piece.shape === text?.shape);
  }
}
