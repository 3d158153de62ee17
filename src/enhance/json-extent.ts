/**
 * Finds where a JSON array or object ends, even an invalid one. The result takes each piece of it, and for the piece
 * in which it ends gives the place just after that end.
 */
export function createJsonExtent(): (text: string) => number | undefined {
  let depth = 0;
  let isInString = false;
  let isEscaped = false;
  return (text) => {
    for (let at = 0; at < text.length; at++) {
      const char = text[at];
      if (isEscaped) isEscaped = false;
      else if (char === '"') isInString = !isInString;
      else if (isInString) isEscaped = char === '\\';
      else if (char === '{' || char === '[') depth++;
      else if (char === '}' || char === ']') {
        depth--;
        if (depth === 0) return at + 1;
      }
    }
    return undefined;
  };
}
