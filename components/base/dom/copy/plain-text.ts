// Writes clean sketches as the plain text of a copy.
import type { Sketch, SketchElement } from '../patch.js';
import { standsApart, textOf } from './clean-sketches.js';

/** These have a line of their own. */
const LINES = new Set(['div', 'li', 'tr', 'dt']);
const EXPONENT = /^[-+−]?\d+$/;

const elementsIn = ({ children = [] }: SketchElement): SketchElement[] =>
  children.filter((child) => typeof child !== 'string');

class TextWriter {
  private readonly pieces: string[] = [];
  /** What is owed before the next text. Nothing is written until that comes, so none of it is left over at the end. */
  private lineBreaks = 0;
  private hasSpace = false;
  /** A marker or a label has been written, and what comes next belongs on its line. */
  private holdsLine = true;
  private indent = '';
  private isTight = false;

  get text(): string {
    return this.pieces.join('');
  }

  writeAll(sketches: readonly Sketch[] = []): void {
    for (const described of sketches) {
      if (typeof described === 'string') this.writeWords(described);
      else this.writeElement(described);
    }
  }

  private breakLines(count: number): void {
    if (!this.holdsLine) this.lineBreaks = Math.max(this.lineBreaks, this.isTight ? Math.min(count, 1) : count);
  }

  private write(text: string, indent = this.indent): void {
    if (!text) return;
    if (this.lineBreaks > 0) this.pieces.push('\n'.repeat(this.lineBreaks), indent);
    else if (this.hasSpace && !this.holdsLine) this.pieces.push(' ');
    this.pieces.push(text);
    this.lineBreaks = 0;
    this.hasSpace = false;
    this.holdsLine = false;
  }

  private writeWords(text: string): void {
    this.hasSpace ||= text.startsWith(' ');
    this.write(text.replace(/^ | $/g, ''));
    this.hasSpace ||= text.endsWith(' ');
  }

  private writeLabel(label: string): void {
    this.write(label);
    this.holdsLine = true;
  }

  private writeElement(element: SketchElement): void {
    const { tag } = element;
    const lines = standsApart(element) ? 2 : Number(LINES.has(tag));
    this.breakLines(lines);
    this.writeContent(element);
    this.breakLines(lines);
  }

  private writeContent(element: SketchElement): void {
    const { tag, attributes, children } = element;
    if (tag === 'br') this.lineBreaks++;
    else if (attributes?.class === 'label') this.writeLabel(textOf(element));
    else if (tag === 'hr') this.write('---');
    else if (tag === 'img') this.write(attributes?.alt ?? '');
    else if (tag === 'pre') this.write(textOf(element), '');
    else if (attributes?.class === 'verbatim') this.write(textOf(element));
    else if (tag === 'sup' && EXPONENT.test(textOf(element))) this.write(`^${textOf(element)}`);
    else if (tag === 'tr') this.write(elementsIn(element).map(cellText).join('\t'));
    else if (tag === 'ul' || tag === 'ol') this.writeList(element);
    else if (tag === 'dt') this.writeLabel(`${cellText(element).replace(/[:：]$/, '')}: `);
    else if (tag === 'dd') this.writeAll([' ', ...(children ?? [])]);
    else this.writeAll(children);
  }

  private writeList(list: SketchElement): void {
    const { indent, isTight } = this;
    let number = 0;
    for (const { attributes, children } of elementsIn(list)) {
      number = Number(attributes?.value ?? number + 1);
      const marker = list.tag === 'ol' ? `${number}. ` : '- ';
      this.writeLabel(marker);
      this.indent = indent + ' '.repeat(marker.length);
      this.isTight = list.attributes?.class !== 'loose';
      this.writeAll(children);
      this.indent = indent;
      this.holdsLine = false;
      this.breakLines(2);
    }
    this.isTight = isTight;
  }
}

export function plainText(sketches: readonly Sketch[]): string {
  const writer = new TextWriter();
  writer.writeAll(sketches);
  return writer.text;
}

/** A tab or a line break inside a cell would start another one. */
function cellText({ children = [] }: SketchElement): string {
  return plainText(children).replace(/[\t\n]+/g, ' ');
}
