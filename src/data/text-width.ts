// Estimates how wide text is, in ems. Measuring it would make the page lay itself out for every cell.

export interface TextWidth {
  /** That of its longest line, if nothing wraps. */
  line: number;
  /** That of its longest stretch without a place to wrap. */
  word: number;
}

/** These lean to the wide side, so that they also hold for bold text and for most fonts. */
const EMS = { narrow: 0.34, usual: 0.61, wide: 0.74, square: 1.02 };
const NARROW = new Set(" .,:;'!|()-/fijlrtI");
const WIDE = /[\p{Lu}mw%@]/u;
/** Characters that fill a square. A line may wrap beside any of them. */
const SQUARE = /[\u2e80-\ud7af\uff00-\uff60\p{Emoji_Presentation}]/u;
/** A line also wraps after a space or a hyphen, and within the scripts that leave no space between words. */
const WRAPS_AFTER = /[ \-–—\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}]/u;
const COMBINING = /\p{Mn}/u;

interface Glyph {
  width: number;
  endsWord: boolean;
}

const glyphs = new Map<string, Glyph>();

function widthOfCharacter(character: string): number {
  if (NARROW.has(character)) return EMS.narrow;
  if (SQUARE.test(character)) return EMS.square;
  if (COMBINING.test(character)) return 0;
  return WIDE.test(character) ? EMS.wide : EMS.usual;
}

function glyphOf(character: string): Glyph {
  let glyph = glyphs.get(character);
  if (!glyph) {
    glyph = { width: widthOfCharacter(character), endsWord: SQUARE.test(character) || WRAPS_AFTER.test(character) };
    glyphs.set(character, glyph);
  }
  return glyph;
}

export function widthOf(text: string): TextWidth {
  const longest = { line: 0, word: 0 };
  for (const characters of text.split('\n')) {
    let line = 0;
    let word = 0;
    for (const character of characters) {
      const { width, endsWord } = glyphOf(character);
      line += width;
      word = endsWord ? 0 : word + width;
      longest.word = Math.max(longest.word, word);
    }
    longest.line = Math.max(longest.line, line);
  }
  return longest;
}

export const widest = (widths: readonly TextWidth[]): TextWidth => ({
  line: Math.max(0, ...widths.map(({ line }) => line)),
  word: Math.max(0, ...widths.map(({ word }) => word)),
});
