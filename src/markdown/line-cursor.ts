/** The unread part of a line. Tabs count to the next multiple of four columns. */
export class LineCursor {
  private column = 0;
  /** Columns of white space at the start of `rest`. */
  indent = 0;
  /** `rest` without that white space; empty on a blank line. */
  content = '';

  constructor(public rest: string) {
    this.measure();
  }

  /** Skips up to `columns` of indentation. What is left of a split tab stays as spaces. */
  skipIndent(columns: number): void {
    const goal = this.column + Math.min(columns, this.indent);
    let at = 0;
    while (this.column < goal) this.column = nextColumn(this.column, this.rest[at++]);
    this.rest = ' '.repeat(this.column - goal) + this.rest.slice(at);
    this.indent -= Math.min(columns, this.indent);
    this.column = goal;
  }

  /** Skips the indentation and a marker of `length` characters. */
  skipMarker(length: number): void {
    this.column += this.indent + length;
    this.rest = this.content.slice(length);
    this.measure();
  }

  private measure(): void {
    let { column } = this;
    let at = 0;
    while (this.rest[at] === ' ' || this.rest[at] === '\t') column = nextColumn(column, this.rest[at++]);
    this.indent = column - this.column;
    this.content = this.rest.slice(at);
  }
}

function nextColumn(column: number, char: string | undefined): number {
  return char === '\t' ? column + 4 - (column % 4) : column + 1;
}
