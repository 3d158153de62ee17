import type { ContentBlock } from '../core/types.js';
import { createEnhancer, type EnhanceOptions, type Enhancer } from './enhancer.js';
import type { Ending } from '../markdown/nodes.js';
import { createBlockJsonProbe, type JsonKind } from '../blocks/block-json-probe.js';
import { createJsonExtent } from './json-extent.js';
import { createJsonCode, createModelJson, type JsonSegment } from './model-json.js';
import { blocksOfSegments, type Segment } from './segment.js';

const OPENING_LENGTH = 200;
const JSON_START = /^\s*(```(?:json)?[ \t\r]*\n\s*)?(?=(?:\[\s*)*\{\s*"|(?:\[\s*)+(?:"[^"\n]*"|-?[\d.]+)\s*,)/i;
const HALF_JSON_START =
  /^\s*(`{1,3}|```js?o?n?\s*|(```(json)?\s+)?((\[\s*)*(\{\s*)?|(\[\s*)+("[^"\n]*"?|-?[\d.]*)\s*))$/i;

interface JsonValue {
  probe: (text: string) => JsonKind | undefined;
  extent: (text: string) => number;
  /** What stood before it, and how much of it has come, while its kind is unknown. */
  lead: string;
  held: string;
  kind?: JsonKind;
  segment?: JsonSegment;
}

/** One run of a model's text. Block JSON at its start becomes blocks, other JSON code, and the rest is markdown. */
export class AnswerText implements Segment {
  private readonly segments: Segment[] = [];
  private opening = '';
  private value?: JsonValue;
  private inFence = false;
  private markdown?: Enhancer;

  constructor(
    private readonly options: EnhanceOptions,
    private readonly onDesign: (design: unknown) => void,
  ) {}

  get isInsideBlockJson(): boolean {
    return this.value?.kind === 'blocks';
  }

  get isMarkdown(): boolean {
    return !!this.markdown;
  }

  write(text: string): void {
    for (let rest = text; rest;) {
      if (this.markdown) return this.markdown.write(rest);
      rest = this.value ? this.readValue(this.value, rest) : this.readOpening(rest);
    }
  }

  /** No more text comes, so what was held back shows as what it is. */
  end(): void {
    const { value, opening } = this;
    if (value && !value.kind) this.decide(value, 'other');
    else if (/[^\s`]/.test(opening)) this.startMarkdown(opening);
    this.opening = '';
  }

  blocks(ending: Ending): ContentBlock[] {
    return blocksOfSegments(this.segments, ending);
  }

  /** Each reader returns the text that it leaves to the next. */
  private readOpening(text: string): string {
    let opening = this.opening + text;
    if (this.segments.length) opening = opening.replace(/^[\s,]+/, '');
    if (this.inFence && opening.startsWith('```')) {
      this.inFence = false;
      this.opening = '';
      return opening.slice(3);
    }
    const head = opening.slice(0, OPENING_LENGTH);
    const [lead, fence] = JSON_START.exec(head) ?? [];
    this.opening = lead === undefined && head.length < OPENING_LENGTH && HALF_JSON_START.test(head) ? opening : '';
    if (lead === undefined) {
      if (opening && !this.opening) this.startMarkdown(opening);
      return '';
    }
    this.value = { probe: createBlockJsonProbe(), extent: createJsonExtent(), lead: fence ? lead : '', held: '' };
    return opening.slice(lead.length);
  }

  private readValue(value: JsonValue, text: string): string {
    const length = value.extent(text);
    const piece = length < 0 ? text : text.slice(0, length);
    if (value.segment) value.segment.write(piece);
    else {
      value.held += piece;
      const kind = value.probe(piece) ?? (length < 0 ? undefined : 'other');
      if (kind) this.decide(value, kind);
    }
    if (length >= 0) this.value = undefined;
    return text.slice(piece.length);
  }

  private decide(value: JsonValue, kind: JsonKind): void {
    value.kind = kind;
    // Markdown already shows a fence as code.
    if (kind === 'other' && value.lead) return this.startMarkdown(value.lead + value.held);
    this.inFence ||= !!value.lead;
    value.segment = kind === 'blocks' ? createModelJson(this.onDesign, this.options.maxDepth) : createJsonCode();
    this.segments.push(value.segment);
    value.segment.write(value.held);
  }

  private startMarkdown(text: string): void {
    this.segments.push((this.markdown = createEnhancer(this.options)));
    this.markdown.write(text);
  }
}
