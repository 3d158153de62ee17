/** Takes the pieces of a JSON array or object, and gives the length of the last piece's part of it, or -1 before that. */
export function createJsonExtent(): (text: string) => number {
  let depth = 0;
  let inString = false;
  let escaped = false;
  return (text) => {
    for (let at = 0; at < text.length; at++) {
      const char = text[at];
      if (escaped) escaped = false;
      else if (char === '"') inString = !inString;
      else if (inString) escaped = char === '\\';
      else if (char === '{' || char === '[') depth++;
      else if ((char === '}' || char === ']') && !--depth) return at + 1;
    }
    return -1;
  };
}
