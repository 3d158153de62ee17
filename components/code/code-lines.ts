import { continues, copyFrom } from '../../src/core/values.js';
import { GROUP_SIZES, GroupSketches } from '../base/dom/groups.js';
import type { Sketch } from '../base/dom/patch.js';
import type { LineHighlighter } from './highlighter.js';

const plainLine = (line: string): Sketch[] => (line ? [line] : []);
const NO_COLOUR: LineHighlighter = { wholeLine: plainLine, partialLine: plainLine };

/** Describes the DOM of growing code. Each whole line is highlighted once. */
export class CodeLines {
  private textOfWholeLines = '';
  private readonly wholeLines: Sketch[][] = [];
  private readonly groups = new GroupSketches<Sketch[]>('span', GROUP_SIZES.codeLines);

  constructor(private readonly highlighter = NO_COLOUR) {}

  /** Whether `code` still starts with the lines that were read. */
  continuesAs(code: string): boolean {
    return continues(code, this.textOfWholeLines);
  }

  sketchesOf(code: string): Sketch[] {
    const { highlighter, wholeLines } = this;
    const added = copyFrom(code, this.textOfWholeLines.length);
    const lastLine = added.slice(added.lastIndexOf('\n') + 1);
    for (const line of added.split('\n').slice(0, -1)) wholeLines.push([...highlighter.wholeLine(line), '\n']);
    this.textOfWholeLines = code.slice(0, code.length - lastLine.length);

    // The last line joins the list for this call alone, which spares a copy of all the lines in each frame.
    wholeLines.push(highlighter.partialLine(lastLine));
    const sketches = this.groups.sketchesOf(wholeLines, (lines) => lines.flat());
    wholeLines.pop();
    return sketches;
  }
}
