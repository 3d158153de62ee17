const OPENING_TAGS = ['<think>', '<thinking>'];

export interface ThinkSplitter {
  write(text: string): void;
  /** Gives up what was held back as the possible start of a tag. */
  flush(): void;
}

/**
 * Parts `<think>` spans from answer text that is cut anywhere. A tag opens one only at the start of a
 * line outside a code fence, so an answer can still speak of the tag.
 */
export function createThinkSplitter(
  onText: (text: string) => void,
  onReasoning: (text: string) => void,
): ThinkSplitter {
  let held = '';
  let closingTag = '';
  /** The first characters of the current line, without its indentation. */
  let lineStart = '';
  let inFence = false;

  /** Each reader returns the text that it leaves to the next. */
  function readReasoning(text: string): string {
    const end = text.indexOf(closingTag);
    if (end >= 0) {
      onReasoning(text.slice(0, end));
      const rest = text.slice(end + closingTag.length);
      closingTag = '';
      return rest;
    }
    const last = text.lastIndexOf('<');
    if (last >= 0 && closingTag.startsWith(text.slice(last))) held = text.slice(last);
    onReasoning(text.slice(0, text.length - held.length));
    return '';
  }

  function readAnswer(text: string): string {
    for (let at = 0; at < text.length; at++) {
      const char = text[at]!;
      if (char === '\n') lineStart = '';
      else if (lineStart.length === 3) {
        at = text.indexOf('\n', at) - 1;
        if (at < -1) break;
      } else if (char === '<' && !lineStart && !inFence) {
        const ahead = text.slice(at, at + 10);
        const tag = OPENING_TAGS.find((opening) => ahead.startsWith(opening) || opening.startsWith(ahead));
        lineStart = tag ? '' : char;
        if (!tag) continue;
        onText(text.slice(0, at));
        if (ahead.startsWith(tag)) closingTag = `</${tag.slice(1)}`;
        else held = ahead;
        return text.slice(at + tag.length);
      } else if (lineStart || char > ' ') {
        lineStart += char;
        if (lineStart === '```' || lineStart === '~~~') inFence = !inFence;
      }
    }
    onText(text);
    return '';
  }

  return {
    write(text) {
      let rest = held + text;
      held = '';
      while (rest) rest = closingTag ? readReasoning(rest) : readAnswer(rest);
    },
    flush() {
      (closingTag ? onReasoning : onText)(held);
      held = lineStart = '';
      inFence = false;
    },
  };
}
