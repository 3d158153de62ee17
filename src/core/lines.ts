/**
 * Splits text that is cut anywhere at LF, CR and CRLF. `onPiece` gets each stretch of a line as it
 * arrives, and whether the line ends there, so nothing is scanned twice.
 */
export function createLineSplitter(onPiece: (piece: string, endsLine: boolean) => void): (text: string) => void {
  let afterCarriageReturn = false;
  return (text) => {
    if (!text) return;
    const pieces = (afterCarriageReturn && text[0] === '\n' ? text.slice(1) : text).split(/\r\n?|\n/);
    afterCarriageReturn = text.endsWith('\r');
    pieces.forEach((piece, index) => onPiece(piece, index < pieces.length - 1));
  };
}

/** Splits text that is cut anywhere into whole lines. */
export function createLineReader(onLine: (line: string) => void): (text: string) => void {
  let line = '';
  return createLineSplitter((piece, endsLine) => {
    const lineSoFar = line + piece;
    line = endsLine ? '' : lineSoFar;
    if (endsLine) onLine(lineSoFar);
  });
}
