const TAB_WIDTH = 4;

/** A line that is indented by this many columns is code, and a marker on it is no marker. */
export const CODE_INDENT = 4;

function columnAfter(char: string | undefined, column: number): number {
  return char === '\t' ? column + TAB_WIDTH - (column % TAB_WIDTH) : column + 1;
}

/** Whether `text` has nothing but spaces and tabs. */
export function isBlank(text: string): boolean {
  for (let at = 0; at < text.length; at++) {
    if (text[at] !== ' ' && text[at] !== '\t') return false;
  }
  return true;
}

/** The unread part of a line. A tab counts to the next tab stop. */
export class LineCursor {
  /** Columns of white space at the start of `rest`. */
  indent = 0;
  /** `rest` without that white space. It is empty on a blank line. */
  content = '';
  /** The column at which `rest` starts. */
  column = 0;

  constructor(public rest: string) {
    this.measure();
  }

  get isBlank(): boolean {
    return this.content === '';
  }

  get isIndentedAsCode(): boolean {
    return this.indent >= CODE_INDENT;
  }

  /** Skips up to `columns` of indentation. What is left of a split tab stays as spaces. */
  skipIndent(columns: number): void {
    const skipped = Math.min(columns, this.indent);
    const goal = this.column + skipped;
    let { column } = this;
    let at = 0;
    for (; column < goal; at++) column = columnAfter(this.rest[at], column);
    this.rest = ' '.repeat(column - goal) + this.rest.slice(at);
    this.indent -= skipped;
    this.column = goal;
  }

  /** Skips the indentation and a marker of `length` characters. */
  skipMarker(length: number): void {
    this.column += this.indent + length;
    this.rest = this.content.slice(length);
    this.measure();
  }

  private measure(): void {
    const { rest } = this;
    let { column } = this;
    let at = 0;
    for (; rest[at] === ' ' || rest[at] === '\t'; at++) column = columnAfter(rest[at], column);
    this.indent = column - this.column;
    this.content = rest.slice(at);
  }
}
