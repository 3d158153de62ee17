import { createBlockJsonProbe, type JsonKind } from '../blocks/block-json-probe.js';
import { JsonRepairer } from '../blocks/json-repairs/repairer.js';
import type { ContentBlock } from '../core/types.js';
import type { Ending } from '../markdown/nodes.js';
import { createEnhancer, type EnhanceOptions } from './enhancer.js';
import { createJsonCode, createModelJson } from './model-json.js';
import { blocksOfSegments, type Segment } from './segment.js';

/** This much text always decides whether JSON begins. */
const OPENING_LENGTH = 200;
const FENCE = '```';
/**
 * Comments before the JSON or just inside it, of which the last may not have ended. The patterns below see white space
 * in their place. Before the JSON a `#` is a heading.
 */
const COMMENTS =
  /(?:(?<=^\s*|^\s*```\w*\s+|[[{]\s*)(?:\/\/.*\s*|\/\*[^]*?(?:\*\/\s*|$)|\/$)+|(?<=[[{]\s+)(?:#.*\s*)+)/g;
/** Whole comments, and the start of one, between a value and the end of its fence. */
const TRAILING_COMMENTS = /^(?:(?:(?:\/\/|#).*\r?\n|\/\*[^]*?\*\/)\s*)+/;
const HALF_COMMENT = /^(\/$|\/[/*]|#)/;
/** The white space before JSON, with the line that opens its fence if there is one. */
const LEAD = /^\s*(```\w*\s+)?/;
/** Perhaps a fence, and then an object with a quoted key, or a list that has more than one string or number. */
const JSON_START = /^\s*(?:```(?:json[c5]?)?[ \t\r]*\n\s*)?(?=(?:\[\s*)*\{\s*"|(?:\[\s*)+(?:"[^"\n]*"|-?[\d.]+)\s*,)/i;
/** Text that may still become such a start. */
const HALF_JSON_START =
  /^\s*(`{1,3}|```js?o?n?[c5]?\s*|(```(json[c5]?)?\s+)?((\[\s*)*(\{\s*)?|(\[\s*)+("[^"\n]*"?|-?[\d.]*)\s*))$/i;

/** A JSON value that has begun and not yet ended. */
interface OpenValue {
  probe: (text: string) => JsonKind | undefined;
  /** It knows comments and stray quotes, and so where the value ends. */
  extent: JsonRepairer;
  /** The line that opens the code fence around it, if it stands in one. */
  fence: string;
  /** Its text so far, while its kind is unknown. */
  held: string;
  kind?: JsonKind;
  segment?: Segment;
}

/** A model's text between two thoughts. Block JSON at its start becomes blocks, other JSON code, and the rest is markdown. */
export class AnswerText implements Segment {
  private readonly segments: Segment[] = [];
  /** Text that is held back because it may be the start of JSON. */
  private opening = '';
  private value?: OpenValue;
  /** Block JSON came in a fence that has yet to close. */
  private isInFence = false;
  private markdown?: Segment;

  constructor(
    private readonly options: EnhanceOptions,
    private readonly onDesign?: (design: unknown) => void,
  ) {}

  get isInsideBlockJson(): boolean {
    return this.value?.kind === 'blocks';
  }

  get isMarkdown(): boolean {
    return !!this.markdown;
  }

  get isInsideJson(): boolean {
    return !!this.value && !this.markdown;
  }

  get isHoldingBack(): boolean {
    return this.opening !== '' || (!!this.value && !this.value.kind);
  }

  write(text: string): void {
    let rest = text;
    // Each reader returns the text that it leaves to the next.
    while (rest && !this.markdown) rest = this.value ? this.readValue(this.value, rest) : this.readOpening(rest);
    if (rest) this.markdown?.write(rest);
  }

  /** No more text comes, so what was held back shows as what it is. */
  end(): void {
    const { value, opening } = this;
    const isHalfClosingFence = this.isInFence && FENCE.startsWith(opening);
    if (value && !value.kind) this.decide(value, 'other');
    else if (opening.trim() && !isHalfClosingFence) this.startMarkdown(opening);
    this.opening = '';
  }

  blocks(ending: Ending): ContentBlock[] {
    return blocksOfSegments(this.segments, ending);
  }

  private readOpening(text: string): string {
    let opening = this.opening + text;
    this.opening = '';
    const followsJson = this.segments.length > 0;
    if (followsJson) opening = opening.replace(/^[\s,]+/, '');
    if (this.isInFence) opening = opening.replace(TRAILING_COMMENTS, '');
    if (this.isInFence && opening.startsWith(FENCE)) {
      this.isInFence = false;
      return opening.slice(FENCE.length);
    }
    const head = opening.slice(0, OPENING_LENGTH);
    const bareHead = head.replace(COMMENTS, ' ');
    if (JSON_START.test(bareHead)) {
      const [lead = '', fence] = LEAD.exec(head) ?? [];
      this.value = { probe: createBlockJsonProbe(), extent: new JsonRepairer(), fence: fence ? lead : '', held: '' };
      return opening.slice(lead.length);
    }
    const isUndecided = HALF_JSON_START.test(bareHead) || (this.isInFence && HALF_COMMENT.test(head));
    if (isUndecided && head.length < OPENING_LENGTH) this.opening = opening;
    else this.startMarkdown(opening);
    return '';
  }

  private readValue(value: OpenValue, text: string): string {
    const rest = value.extent.restAfterValue(text);
    const hasEnded = rest !== undefined;
    const piece = hasEnded ? text.slice(0, text.length - rest.length) : text;
    if (value.segment) value.segment.write(piece);
    else {
      value.held += piece;
      const kind = value.probe(piece);
      if (kind || hasEnded) this.decide(value, kind ?? 'other');
    }
    if (hasEnded) this.value = undefined;
    return rest ?? '';
  }

  private decide(value: OpenValue, kind: JsonKind): void {
    value.kind = kind;
    // Markdown already shows a fence as code.
    if (kind === 'other' && value.fence) return this.startMarkdown(value.fence + value.held);
    if (value.fence) this.isInFence = true;
    const { onDesign, options } = this;
    value.segment = kind === 'blocks' ? createModelJson({ onDesign, maxDepth: options.maxDepth }) : createJsonCode();
    this.segments.push(value.segment);
    value.segment.write(value.held);
  }

  private startMarkdown(text: string): void {
    this.markdown = createEnhancer(this.options);
    this.segments.push(this.markdown);
    this.markdown.write(text);
  }
}
