import { continues } from '../../src/core/values.js';
import { group, type View } from '../base/dom/patch.js';
import type { LineHighlighter } from './highlighter.js';

const LINES_PER_GROUP = 12;

const plain: LineHighlighter = (line) => (line ? [line] : []);

/** Describes the DOM of growing code. Each whole line is highlighted once. */
export class CodeLines {
  private wholeLines = '';
  private readonly full: View[][] = [];
  private readonly settled: View[] = [];
  private filling: View[] = [];
  private count = 0;

  constructor(private readonly highlight = plain) {}

  /** Whether `code` still starts with the lines that were read. */
  continuesAs(code: string): boolean {
    return continues(code, this.wholeLines);
  }

  viewsOf(code: string): View[] {
    const lines = code.slice(this.wholeLines.length).split('\n');
    const last = lines.pop()!;
    this.wholeLines = code.slice(0, code.length - last.length);
    for (const line of lines) {
      this.filling.push(...this.highlight(line, true), '\n');
      if (++this.count % LINES_PER_GROUP) continue;
      // The newest full group stays unsettled, so that the browser has measured it before it may be skipped.
      for (const older of this.full.splice(0, 1, this.filling)) this.settled.push(group(older, true, 'span'));
      this.filling = [];
    }
    const recent = [...this.full, [...this.filling, ...this.highlight(last, false)]];
    return this.settled.concat(recent.map((views) => group(views, false, 'span')));
  }
}
