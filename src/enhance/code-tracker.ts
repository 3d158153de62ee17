const MIN_FENCE_LENGTH = 3;

/** Follows markdown one character at a time, far enough to tell whether the next one stands in code. */
export class CodeTracker {
  /** Nothing but white space stands on the line so far. */
  isAtLineStart = true;
  /** The marks that opened the fence or the inline code that the text is in. */
  private fence = '';
  private span = '';
  /** The backticks or tildes that have just come, and whether they were the first thing on their line. */
  private marks = '';
  private marksOpenLine = false;

  /** Ask only where the next character is no backtick or tilde. */
  isInCode(): boolean {
    this.endMarks();
    return !!(this.fence || this.span);
  }

  follow(char: string): void {
    const isMark = char === '`' || char === '~';
    if (this.marks && !(isMark && this.marks.startsWith(char))) this.endMarks();
    if (isMark) {
      if (!this.marks) this.marksOpenLine = this.isAtLineStart;
      this.marks += char;
    }
    if (char === '\n') {
      this.isAtLineStart = true;
      this.span = '';
    } else if (char > ' ') this.isAtLineStart = false;
  }

  private endMarks(): void {
    const { marks, fence } = this;
    this.marks = '';
    if (fence) {
      // Models glue a closing fence to the last line of code, so it counts anywhere on a line.
      if (marks.startsWith(fence)) this.fence = '';
    } else if (marks.length >= MIN_FENCE_LENGTH && this.marksOpenLine) this.fence = marks;
    else if (marks === this.span) this.span = '';
    else if (marks.startsWith('`')) this.span ||= marks;
  }
}
