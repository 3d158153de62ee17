import type { ContentBlock } from '../core/types.js';
import type { BlockNode, Ending } from '../markdown/nodes.js';
import { BlockCollector } from './block-collector.js';
import { ListJudge } from './rules/list-judge.js';
import { isPlainList, liftBlocks, splitMixedList } from './rules/list-parts.js';
import { mayBeFirst, type Unit } from './rules/markers.js';
import type { Promotion, RuleContext } from './rules/rule.js';
import { readSectionTitle, splitAtSectionTitles, type SectionTitle } from './rules/section-title.js';
import type { RuleSet } from './rule-set.js';
import { Sections } from './sections.js';

/** An open paragraph this long that no rule wants is not offered to them again as it grows. */
const PLAIN_PARAGRAPH_LENGTH = 4096;
/** The same while it has only one line. No label, marker or title that a rule looks for at its start is this long. */
const PLAIN_LINE_LENGTH = 64;

const CITATION = /\[[1-9]\d?\]/;

const NOTHING_FOLLOWS = (): undefined => undefined;

/** A heading such as "January (weeks 1-4)" already counts the plan's parts, and the title under it would stand alone. */
function repeatsHeading({ marker, level }: SectionTitle, before: readonly BlockNode[]): boolean {
  const range = /\d+[-–]\d+/.exec(marker.text)?.[0];
  return !level && !!range && before.some(({ type, source }) => type === 'heading' && source.includes(range));
}

/** Lays out an answer's top-level nodes as blocks, in order. */
export class AnswerLayout {
  /** The sections that the nodes now go into, if any. */
  private sections?: Sections;
  /** The units of the sections so far. Only their first must be number one. */
  private countedUnits: readonly Unit[] = [];
  private nextIndex = 0;

  /** The parameters after `rules` are for `fork`. Copies share `plainParagraphs`, because only they see open nodes. */
  constructor(
    private readonly rules: RuleSet,
    private readonly top = new BlockCollector(),
    private lists = new ListJudge(rules.listRules),
    private readonly plainParagraphs = new Set<number>(),
  ) {}

  /** The blocks that no later node can change. */
  get finishedBlocks(): ContentBlock[] {
    return this.top.blocks;
  }

  private get collector(): BlockCollector {
    return this.sections?.body ?? this.top;
  }

  /** A copy that can take more nodes without changing the original. */
  fork(): AnswerLayout {
    const copy = new AnswerLayout(this.rules, this.top.fork(), this.lists, this.plainParagraphs);
    copy.sections = this.sections?.fork();
    copy.countedUnits = this.countedUnits;
    copy.nextIndex = this.nextIndex;
    return copy;
  }

  /** Takes the nodes that it has not had yet. It stops before one whose verdict rests on a node at `limit` or beyond. */
  advance(nodes: readonly BlockNode[], ending: Ending, limit = Infinity): void {
    for (let node = nodes[this.nextIndex]; node && this.nextIndex < limit; node = nodes[this.nextIndex]) {
      const index = this.nextIndex;
      const isLong = this.isLongParagraph(node);
      // The rules judge a plain list only once it is whole.
      if ((isLong && this.plainParagraphs.has(index)) || (node.open && isPlainList(node))) {
        this.sections?.record(node);
        this.collector.addProse(node);
        this.nextIndex++;
        continue;
      }
      let isSettled = true;
      const following = (offset: number): BlockNode | undefined => {
        if (index + offset >= limit) isSettled = false;
        return nodes[index + offset];
      };
      const before = nodes.slice(Math.max(0, index - 2), index);
      const hasCitation = (): boolean => nodes.slice(0, index).some(({ source }) => CITATION.test(source));
      const context = { id: String(index), ending, before, following, hasCitation };
      const count = this.take(node, context, () => isSettled);
      if (!count) return;
      if (isLong && this.collector.endsWith(node)) this.plainParagraphs.add(index);
      this.nextIndex += count;
    }
  }

  /** All the blocks. No more may be added after this. */
  close(): ContentBlock[] {
    this.closeSections();
    this.top.closeProse();
    return this.top.blocks;
  }

  private isLongParagraph(node: BlockNode): boolean {
    if (node.type !== 'paragraph' || !node.open) return false;
    const { text } = node;
    if (text.length > PLAIN_PARAGRAPH_LENGTH) return true;
    return text.length > PLAIN_LINE_LENGTH && !this.sections && !text.includes('\n');
  }

  /** Gives how many nodes it took, which is none if the verdict is not settled. */
  private take(node: BlockNode, context: RuleContext, isSettled: () => boolean): number {
    const lifted = liftBlocks(node, this.rules.isLifted);
    const parts = lifted.length > 1 ? lifted.flatMap((part) => this.split(part)) : this.split(lifted[0] ?? node);
    if (parts.length > 1) {
      this.takeParts(parts, context, { mayJudge: lifted.length === 1 });
      return 1;
    }
    if (node.type === 'rule' && this.partsSections(context)) {
      if (!isSettled()) return 0;
      this.sections?.record(node);
      return 1;
    }
    const closesAnswer = this.sections?.leaveOut(node, context);
    if (!isSettled()) return 0;
    if (closesAnswer) this.closeSections();
    if (this.takeSectionTitle(node, context)) return 1;
    const promotion = this.rules.promote(node, context);
    if (!isSettled()) return 0;
    this.add(node, promotion ?? this.judge(node, context), context);
    return promotion?.nodeCount ?? 1;
  }

  private split(node: BlockNode): BlockNode[] {
    if (node.type === 'list') return this.rules.isOn('checkbox') ? splitMixedList(node) : [node];
    return this.sections || this.sectionTitleOf(node) ? splitAtSectionTitles(node) : [node];
  }

  /** The parts of a list that goes on after a table stay a list, so that all of it has one look. */
  private takeParts(parts: BlockNode[], whole: RuleContext, { mayJudge }: { mayJudge: boolean }): void {
    for (const [index, part] of parts.entries()) {
      const context = { ...whole, id: `${whole.id}.${index}`, following: NOTHING_FOLLOWS };
      if (mayJudge && this.takeSectionTitle(part, context)) continue;
      const promotion = this.rules.promote(part, context) ?? (mayJudge ? this.judge(part, context) : undefined);
      this.sections?.record(part);
      if (promotion) this.collector.addPromoted(promotion.blocks);
      else this.collector.addPart(part);
    }
  }

  private judge(node: BlockNode, { before }: RuleContext): Promotion | undefined {
    // Numbered circles inside numbered circles would hide which is the step, so the parts of a step stay a list.
    if (this.sections?.areSteps && node.type === 'list' && node.start !== undefined) return undefined;
    const { promotion, next } = this.lists.judge(node, before);
    this.lists = next;
    return promotion;
  }

  private add(node: BlockNode, promotion: Promotion | undefined, { following }: RuleContext): void {
    for (let offset = 0; offset < (promotion?.nodeCount ?? 1); offset++) {
      this.sections?.record(following(offset) ?? node);
    }
    if (promotion) this.collector.addPromoted(promotion.blocks);
    else this.collector.addProse(node);
  }

  private sectionTitleOf(node: BlockNode | undefined): SectionTitle | undefined {
    const title = readSectionTitle(node);
    return title && this.rules.isOn(title.marker.unit === 'step' ? 'stepSections' : 'plan') ? title : undefined;
  }

  /** Whether a rule only underlines a section's title or parts it from the next, which the block's own line does. */
  private partsSections({ following, before, ending }: RuleContext): boolean {
    const { sections } = this;
    if (!sections) return false;
    if (sections.body.isEmpty && this.sectionTitleOf(before.at(-1))) return true;
    const next = following(1);
    const title = this.sectionTitleOf(next);
    if (title) return sections.goesOnWith(title);
    return ending === 'open' && (!next || sections.mayGoOnWith(next));
  }

  /** Begins, goes on with or ends the sections, as `node` demands. Gives whether that is all there is to it. */
  private takeSectionTitle(node: BlockNode, { ending, before }: RuleContext): boolean {
    const title = this.sectionTitleOf(node);
    if (!title && ending === 'open' && this.sections?.mayGoOnWith(node)) return true;
    if (title && this.sections?.goesOnWith(title)) {
      this.sections.begin(title, node);
    } else {
      if (this.sections?.endsAt(node, title, before)) this.closeSections();
      if (this.sections || !title) return false;
      const { unit } = title.marker;
      if (!this.countedUnits.includes(unit)) {
        if (!mayBeFirst(title.marker) || repeatsHeading(title, before)) return false;
        this.countedUnits = [...this.countedUnits, unit];
      }
      this.top.closeProse();
      this.sections = new Sections(title);
    }
    this.sections.record(node);
    if (title.rest) this.sections.body.addPart(title.rest);
    return true;
  }

  private closeSections(): void {
    if (this.sections) this.top.addPromoted([this.sections.close()]);
    this.sections = undefined;
  }
}
