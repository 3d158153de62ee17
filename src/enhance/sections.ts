import type { ContentBlock, Props } from '../core/types.js';
import { createBlock } from '../core/wire.js';
import type { BlockNode } from '../markdown/nodes.js';
import { BlockCollector } from './block-collector.js';
import { isBoldTitle, lastNodes, onlyRemarksFollow } from './rules/closing.js';
import { ANSWER_LABELS, CONCLUSION_LABELS } from './rules/labels.js';
import { CONFIDENCE, withNode, type RuleContext } from './rules/rule.js';
import { readSectionTitle, type SectionTitle } from './rules/section-title.js';
import { readSourcesTitle } from './rules/sources.js';
import { endsInColon, keyOf, readLabel, readTitle } from './rules/titles.js';
import { NAMES_AFTERWORD } from './rules/words.js';

/** What stands before a marker's number, such as "Step ". */
const BEFORE_NUMBER = /^[^\d一二三四五六七八九十]*/;

const ENDS_AS_SENTENCE = /[.!。！]$/;

/** An afterword is laid out again for each snapshot until it is known to be one, so it has a limit. */
const MAX_AFTERWORD_NODES = 8;

/** A name from the code that stands further into a paragraph is mentioned in passing. */
const QUOTE_REACH = 80;

const announces = (before: readonly BlockNode[]): boolean => endsInColon(before.at(-1)?.source ?? '');

/** A paragraph straight under code that quotes some of it, as in "Replace `KEY` with yours". A labelled note is for all steps. */
const explainsCode = ({ source }: BlockNode, before: readonly BlockNode[]): boolean =>
  before.at(-1)?.type === 'code' && source.slice(0, QUOTE_REACH).includes('`') && !readLabel(source);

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
  /** How many nodes the last section has, with its title, and how many the shortest before it had. */
  private size = 0;
  private shortest = Infinity;
  private holdBoldTitles = false;
  /** The last title stood straight under the one before it, as the lines of a list do. */
  private areLines = false;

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
    if (this.size && isBoldTitle(node)) this.holdBoldTitles = true;
    if (node.type !== 'rule') this.size++;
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
  endsAt(node: BlockNode, title: SectionTitle | undefined, before: readonly BlockNode[]): boolean {
    const { level, marker } = this.last;
    if (!node.open && readSourcesTitle(node)) return true;
    if (node.type === 'heading') return !level || node.level <= level;
    if (node.type !== 'paragraph') return node.type === 'rule';
    if (title) return !level && title.marker.unit === marker.unit;
    const line = readTitle(node);
    const key = keyOf(line?.text ?? readLabel(node.text)?.text ?? '');
    if (level) return false;
    if (ANSWER_LABELS.has(key) || CONCLUSION_LABELS.has(key)) return true;
    if (this.areLines && node.gap && !announces(before)) return true;
    // No procedure ends in its first step.
    if (!line || !this.finishedItems.length) return false;
    // A whole sentence in bold is a stress or a stage direction, and no title.
    if (ENDS_AS_SENTENCE.test(line.text)) return false;
    // Another bold title ends the steps, unless a colon or a number puts it inside one. A day has titles of its own.
    return NAMES_AFTERWORD.test(key) || (this.areSteps && !endsInColon(node.text) && !/^\d/.test(key));
  }

  /**
   * Whether the answer's closing words begin at `node`: remarks that make the last section longer than another, or a
   * bold title where no section has one. Only the end of the answer shows this.
   */
  leaveOut(node: BlockNode, context: RuleContext): boolean {
    if (node.type !== 'paragraph' || this.size < this.shortest || this.body.isEmpty) return false;
    if (announces(context.before) || explainsCode(node, context.before) || readSectionTitle(node)) return false;
    const mayBeAfterword = !this.last.level && !this.holdBoldTitles && isBoldTitle(node);
    if (!mayBeAfterword) return onlyRemarksFollow(context, 0);
    return !!lastNodes(context, 0, MAX_AFTERWORD_NODES)?.every((later) => !readSectionTitle(later));
  }

  begin(title: SectionTitle, { gap }: BlockNode): void {
    this.areLines = !gap && this.size === 1;
    this.shortest = Math.min(this.shortest, this.size);
    this.size = 0;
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
