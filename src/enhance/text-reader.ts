import type { ContentBlock } from '../core/types.js';
import type { Ending } from '../markdown/nodes.js';
import { AnswerText } from './answer-text.js';
import type { EnhanceOptions } from './enhancer.js';
import { ReasoningText } from './reasoning-text.js';
import { blocksOfSegments, type Segment } from './segment.js';
import { ThinkSplitter, type ThinkListener } from './think-tags.js';

export interface TextReaderOptions extends EnhanceOptions {
  /** Gets the design tokens that block JSON in the text holds. */
  onDesign?: (design: unknown) => void;
  /** The marker of a thought that began before this text, and goes on in it. */
  openThought?: string;
}

/**
 * Turns all that a model writes as text into blocks: reasoning between markers, block JSON, other JSON and markdown. `write`
 * throws an `OutkitError` where JSON is nested too deep.
 */
export class TextReader implements Segment {
  /** The text so far, without its reasoning. */
  text = '';
  private readonly segments: Segment[] = [];
  /** The white space so far on the line on which the answer's first word will stand. */
  private indentation = '';
  private readonly splitter: ThinkSplitter;

  constructor(private readonly options: TextReaderOptions = {}) {
    const listener: ThinkListener = {
      onText: (text) => this.addAnswer(text),
      onReasoning: (text) => this.addReasoning(text),
      isInsideJson: () => !!this.answer?.isInsideJson,
      onLoneCloser: () => this.turnIntoReasoning(),
    };
    this.splitter = new ThinkSplitter(listener, options.openThought);
  }

  /** The marker that opened the thought in which the text now stands, or the empty string. */
  get openThought(): string {
    return this.splitter.openThought;
  }

  get isInsideBlockJson(): boolean {
    return !!this.answer?.isInsideBlockJson;
  }

  /** Whether it is holding text back until more shows what that is. If not, `end` changes nothing. */
  get isHoldingBack(): boolean {
    return this.splitter.isHoldingBack || !!this.answer?.isHoldingBack;
  }

  private get answer(): AnswerText | undefined {
    const last = this.segments.at(-1);
    return last instanceof AnswerText ? last : undefined;
  }

  write(text: string): void {
    this.splitter.write(text);
  }

  /** Adds markdown that the model did not write, if the text now stands in markdown. Returns whether it does. */
  insert(markdown: string): boolean {
    const { answer } = this;
    if (!answer?.isMarkdown || this.openThought) return false;
    answer.write(markdown);
    return true;
  }

  /** No more text comes, so what was held back shows as what it is. */
  end(): void {
    this.splitter.flush();
    this.answer?.end();
  }

  blocks(ending: Ending): ContentBlock[] {
    return blocksOfSegments(this.segments, ending);
  }

  private addAnswer(text: string): void {
    this.text += text;
    if (this.answer) return this.answer.write(text);
    const words = text.trimStart();
    const space = text.slice(0, text.length - words.length);
    const lineStart = Math.max(space.lastIndexOf('\n'), space.lastIndexOf('\r')) + 1;
    this.indentation = lineStart ? space.slice(lineStart) : this.indentation + space;
    // White space alone, between two thoughts, does not part them.
    if (!words) return;
    // Many models open with one space, which means nothing. More may line up a list, or make a code block.
    const start = this.indentation === ' ' ? words : this.indentation + words;
    this.begin(new AnswerText(this.options, this.options.onDesign), start);
  }

  private addReasoning(text: string): void {
    const last = this.segments.at(-1);
    if (last instanceof ReasoningText) last.write(text);
    else if (text.trim()) this.begin(new ReasoningText(), text);
  }

  private turnIntoReasoning(): void {
    const { text } = this;
    this.text = '';
    this.indentation = '';
    this.segments.length = 0;
    this.addReasoning(text);
  }

  private begin(segment: Segment, text: string): void {
    this.answer?.end();
    this.indentation = '';
    this.segments.push(segment);
    segment.write(text);
  }
}
