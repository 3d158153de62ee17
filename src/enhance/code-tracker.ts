const MIN_FENCE_LENGTH = 3;
const CODE_INDENT = 4;
/** What may stand before a fence on its line: the markers of the quotes and lists around it. */
const LINE_PREFIX = '>-*+.)0123456789';

/** Backticks or tildes in a row. */
interface Marks {
  char: string;
  count: number;
  opensLine: boolean;
}

/** Follows markdown one character at a time, far enough to tell whether the next one stands in code. */
export class CodeTracker {
  /** Nothing but white space stands on the line so far. */
  isAtLineStart = true;
  private isInPrefix = true;
  private indent = 0;
  /** The marks that opened the fence or the inline code that the text is in, and those that have just come. */
  private fence?: Marks;
  private span?: Marks;
  private marks?: Marks;

  /** The line is indented as far as a code block without a fence is. */
  get isIndented(): boolean {
    return this.indent >= CODE_INDENT;
  }

  /** Whether `next`, which is no backtick or tilde, stands in a fence or in inline code. */
  isInCode(next: string): boolean {
    this.endMarks(next);
    return !!(this.fence ?? this.span);
  }

  follow(char: string): void {
    if (this.marks?.char === char) {
      this.marks.count++;
      return;
    }
    this.endMarks(char);
    if (char === '`' || char === '~') this.marks = { char, count: 1, opensLine: this.isInPrefix };
    if (char === '\n') {
      this.isAtLineStart = true;
      this.isInPrefix = true;
      this.indent = 0;
      this.span = undefined;
    } else if (char > ' ') {
      this.isAtLineStart = false;
      this.isInPrefix &&= LINE_PREFIX.includes(char);
    } else if (this.isAtLineStart) this.indent += char === '\t' ? CODE_INDENT : 1;
  }

  private endMarks(next: string): void {
    const { marks, fence } = this;
    if (!marks) return;
    this.marks = undefined;
    if (fence) {
      // Models also glue a closing fence to the end of the last line of code.
      const mayClose = marks.opensLine || next === '\n' || next === '\r';
      if (mayClose && marks.char === fence.char && marks.count >= fence.count) this.fence = undefined;
    } else if (marks.opensLine && marks.count >= MIN_FENCE_LENGTH) this.fence = marks;
    else if (marks.char === '`') this.span = this.span?.count === marks.count ? undefined : (this.span ?? marks);
  }
}
