import { continues, copyFrom } from '../../core/values.js';
import { DELTA_KEYS, WHOLE_KEYS, type Piece } from './piece.js';

/** A whole answer may be a piece this short twice over, as "ha" and "ha", or "1" and "1". */
const MAX_ECHO_LENGTH = 2;

/** Whether a second piece is the first again, and more. Real deltas may read "*" and "**", "ha" and "haha", or "a" and "an". */
function growsFrom(first: string, second: string): boolean {
  const rest = second.slice(first.length);
  if (!rest || rest === first || !continues(second, first) || !/\p{L}/u.test(first)) return false;
  return !(/^[a-z]$/.test(first) && /^[a-z]/.test(rest));
}

/**
 * Tells what is new in each piece. Most streams send only that, and equal pieces in a row are then real. But some send
 * all the text so far each time, and many send the whole answer again at the end.
 */
export class NewText {
  private shown = '';
  private count = 0;
  private last?: Piece;
  private isCumulative = false;

  /** `isLast` says that the piece's event is flagged as the last one. */
  of(piece: Piece, { isLast }: { isLast: boolean }): string {
    const text = this.last ? this.after(this.last, piece, isLast) : piece.text;
    if (!text) return '';
    this.shown += text;
    this.count++;
    this.last = piece;
    return text;
  }

  private after(last: Piece, piece: Piece, isLast: boolean): string {
    const { text, key, kind, shape, isDoubtful } = piece;
    const { shown } = this;
    const mayRepeat = !!key && !DELTA_KEYS.includes(key);
    if (shape === last.shape) {
      if (this.count === 1 && mayRepeat) this.isCumulative = growsFrom(shown, text);
      const mayBeEcho = this.count === 1 && shown.length <= MAX_ECHO_LENGTH;
      const isWhole = this.isCumulative || (isLast && mayRepeat && !mayBeEcho);
      return isWhole && continues(text, shown) ? copyFrom(text, shown.length) : text;
    }
    if (isDoubtful) return '';
    if (kind === 'text' && !mayRepeat) return text;
    if (continues(text, shown)) return copyFrom(text, shown.length);
    const isSummary = kind === 'final' || kind === 'end' || (key !== last.key && WHOLE_KEYS.includes(key));
    return isSummary || (text.trim() && shown.trimEnd().endsWith(text.trim())) ? '' : text;
  }
}
