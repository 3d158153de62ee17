import type { ContentBlock, Props } from '../core/types.js';
import { createBlock } from '../core/wire.js';
import type { BlockNode } from '../markdown/nodes.js';
import { BlockCollector } from './block-collector.js';
import { ANSWER_LABELS, CONCLUSION_LABELS, SOURCES_LABELS } from './rules/labels.js';
import { CONFIDENCE, withNode } from './rules/rule.js';
import type { SectionTitle } from './rules/section-title.js';
import { endsInColon, keyOf, readLabel, readTitle } from './rules/titles.js';
import { NAMES_AFTERWORD } from './rules/words.js';

/** What stands before a marker's number, such as "Step ". */
const BEFORE_NUMBER = /^[^\d一二三四五六七八九十]*/;

const endsAnswer = (key: string): boolean =>
  [ANSWER_LABELS, CONCLUSION_LABELS, SOURCES_LABELS].some((labels) => labels.has(key));

const blocksOfSections = new WeakSet<ContentBlock>();

/** Whether `Sections` made this block, whose items then hold sound blocks. Those of a model's JSON may hold anything. */
export const isBlockOfSections = (block: ContentBlock): boolean => blocksOfSections.has(block);

/** Sections in a row that count steps, days or the like. They become one block, whose items hold their blocks. */
export class Sections {
  /** Takes the content of the last section. */
  body = new BlockCollector();
  private finishedItems: Props[] = [];
  private markdown = '';
  private last: SectionTitle;

  constructor(private readonly first: SectionTitle) {
    this.last = first;
  }

  get areSteps(): boolean {
    return this.first.marker.unit === 'step';
  }

  /** A copy that can take more nodes without changing the original. */
  fork(): Sections {
    return Object.assign(new Sections(this.first), this, { body: this.body.fork() });
  }

  /** Keeps a node's markdown for the block's fallback. */
  record(node: BlockNode): void {
    this.markdown = withNode(this.markdown, node);
  }

  /** Whether `title` opens the next section. Steps show their number, so they may skip none. */
  goesOnWith({ marker, level }: SectionTitle): boolean {
    const { last } = this;
    if (marker.unit !== last.marker.unit || level !== last.level) return false;
    return marker.unit !== 'step' || marker.number === last.marker.number + 1;
  }

  /** Whether `node` is the first few characters of a line that may open the next section. */
  mayGoOnWith(node: BlockNode): boolean {
    if (!node.open || node.type !== (this.last.level ? 'heading' : 'paragraph')) return false;
    const { text } = this.last.marker;
    if (!('text' in node) || node.text.length > text.length + '**10** - '.length) return false;
    const start = node.text.replaceAll('*', '');
    const [word = ''] = BEFORE_NUMBER.exec(text) ?? [];
    return word.startsWith(start) || (start.startsWith(word) && /^\d+\W*$/.test(start.slice(word.length)));
  }

  /** Whether `node`, which opens no next section, stands outside the last one. */
  endsAt(node: BlockNode, title: SectionTitle | undefined): boolean {
    const { level, marker } = this.last;
    if (node.type === 'heading') return !level || node.level <= level;
    if (node.type !== 'paragraph') return node.type === 'rule';
    if (title) return !level && title.marker.unit === marker.unit;
    const line = readTitle(node);
    const key = keyOf(line?.text ?? readLabel(node.text)?.text ?? '');
    if (SOURCES_LABELS.has(key)) return true;
    if (level) return false;
    if (endsAnswer(key)) return true;
    if (!line) return false;
    // Another bold title ends the steps, unless a colon or a number puts it inside one. A day has titles of its own.
    return NAMES_AFTERWORD.test(key) || (this.areSteps && !endsInColon(node.text) && !/^\d/.test(key));
  }

  begin(title: SectionTitle): void {
    this.finishedItems = [...this.finishedItems, this.lastItem()];
    this.body = new BlockCollector();
    this.last = title;
  }

  /** The block of all the sections. No more may be added after this. */
  close(): ContentBlock {
    const { marker, level } = this.first;
    const props: Props = { items: [...this.finishedItems, this.lastItem()] };
    if (this.areSteps) props.start = marker.number;
    if (level) props.level = level;
    const component = this.areSteps ? 'steps' : 'timeline';
    const block = createBlock(component, props, { confidence: CONFIDENCE.nearCertain }, this.markdown);
    blocksOfSections.add(block);
    return block;
  }

  private lastItem(): Props {
    const { label, title } = this.last;
    this.body.closeProse();
    const { blocks } = this.body;
    return this.areSteps ? { marker: label, title, blocks } : { date: label, title, blocks };
  }
}
