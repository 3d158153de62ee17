const OPENING_TAGS = ['<think>', '<thinking>'];
const LONGEST_TAG = Math.max(...OPENING_TAGS.map(({ length }) => length));
const FENCES = ['```', '~~~'];
const FENCE_LENGTH = 3;

/**
 * Parts `<think>` spans from answer text that is cut anywhere. A tag opens one only at the start of a
 * line outside a code fence, so an answer can still speak of the tag.
 */
export class ThinkSplitter {
  /** The end of the text so far, which may be the start of a tag. */
  private held = '';
  /** The first characters of the current line, without its indentation. */
  private lineStart = '';
  private isInFence = false;

  constructor(
    private readonly onText: (text: string) => void,
    private readonly onReasoning: (text: string) => void,
    /** Set while the text stands inside a span. */
    public closingTag = '',
  ) {}

  get isHoldingBack(): boolean {
    return this.held !== '';
  }

  write(text: string): void {
    let rest = this.held + text;
    this.held = '';
    // Each reader returns the text that it leaves to the other.
    while (rest) rest = this.closingTag ? this.readReasoning(rest) : this.readAnswer(rest);
  }

  /** Gives up what was held back as the possible start of a tag. */
  flush(): void {
    const { held } = this;
    this.held = '';
    if (this.closingTag) this.onReasoning(held);
    else this.onText(held);
  }

  private readReasoning(text: string): string {
    const { closingTag } = this;
    const end = text.indexOf(closingTag);
    if (end >= 0) {
      this.onReasoning(text.slice(0, end));
      this.closingTag = '';
      return text.slice(end + closingTag.length);
    }
    const lastBracket = text.lastIndexOf('<');
    if (lastBracket >= 0 && closingTag.startsWith(text.slice(lastBracket))) this.held = text.slice(lastBracket);
    this.onReasoning(text.slice(0, text.length - this.held.length));
    return '';
  }

  private readAnswer(text: string): string {
    for (let at = 0; at < text.length; at++) {
      // Only the start of a line matters, so the rest of it is skipped.
      if (this.lineStart.length === FENCE_LENGTH) at = text.indexOf('\n', at);
      if (at < 0) break;
      const char = text.charAt(at);
      const ahead = char === '<' && !this.lineStart && !this.isInFence ? text.slice(at, at + LONGEST_TAG) : '';
      const tag = ahead && OPENING_TAGS.find((opening) => ahead.startsWith(opening) || opening.startsWith(ahead));
      if (tag) {
        this.onText(text.slice(0, at));
        if (ahead.startsWith(tag)) this.closingTag = tag.replace('<', '</');
        else this.held = ahead;
        return text.slice(at + tag.length);
      }
      this.followLineStart(char);
    }
    this.onText(text);
    return '';
  }

  private followLineStart(char: string): void {
    if (char === '\n') this.lineStart = '';
    else if (this.lineStart || char > ' ') this.lineStart += char;
    if (FENCES.includes(this.lineStart)) this.isInFence = !this.isInFence;
  }
}
