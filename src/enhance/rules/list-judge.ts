// Judges lists by their content, and remembers its verdicts, so that lists of one shape in one answer look alike.
import type { BlockNode, List } from '../../markdown/nodes.js';
import { areShortValues, labelledItems, shareOf, type LabelledItem } from './labelled-items.js';
import { sideOf } from './pros-cons.js';
import type { Promotion } from './rule.js';
import { readSourcesTitle } from './sources.js';
import { timeOf } from './times.js';
import { readTitle } from './titles.js';

/** What a rule knows of a whole list. */
export interface Candidate {
  node: List;
  /** Its items, if each has a label. */
  items?: LabelledItem[];
  /** The heading and the paragraph that lead up to it. */
  lead: string;
  /** The titles among the two nodes before it. */
  titles: string[];
  /** This rule promoted an earlier list of the same shape, so it takes this one too if its block can show it. */
  isBound: boolean;
  /** The verdict on the list before this one. */
  previous?: Verdict;
}

export type ListRule = (candidate: Candidate) => Promotion | undefined;

/** What two lists are compared by. */
interface Shape {
  isNumbered: boolean;
  /** The labels, without their remarks in brackets. */
  labels: Set<string>;
  /** `dates` or `pairs` for those forms. For any other, the start of a counted title over it, such as "Method". */
  form?: string;
}

export interface Verdict {
  /** Unset for a list that stayed a list. */
  rule?: ListRule;
  isNumbered: boolean;
}

/** Longer lists read better as lists, and judging one stays cheap. */
const MAX_ITEMS = 60;
/** No answer has more shapes, and comparing with these stays cheap. */
const MAX_SHAPES = 32;
/** How much of the end of a heading or paragraph counts as leading up to a list. */
const LEAD_LENGTH = 400;
/** Values up to this width look like short ones to a reader who compares two lists. */
const MAX_PAIR_WIDTH = 80;
const COUNTED_TITLE = /^(\D{2,20})\d/;

const isSentence = ({ text }: LabelledItem): boolean => /^\D+[.。]$/.test(text);

/** A paragraph just before a list, and a heading up to two nodes before it. */
function leadOf(before: readonly BlockNode[]): string {
  const lead = before.filter(
    (node) => node.type === 'heading' || (node.type === 'paragraph' && node === before.at(-1)),
  );
  return lead.map(({ source }) => source.slice(-LEAD_LENGTH)).join('\n');
}

function shapeOf(node: List, items: readonly LabelledItem[], titles: readonly string[]): Shape {
  const isNumbered = node.start !== undefined;
  const labels = new Set(items.map(({ label }) => label.toLowerCase().replace(/ ?[(（].*/, '')));
  if (items.every(({ label }) => !Number.isNaN(timeOf(label)))) return { isNumbered, labels, form: 'dates' };
  const arePairs = areShortValues(items, MAX_PAIR_WIDTH) && !items.every(isSentence);
  if (!isNumbered && arePairs) return { isNumbered, labels, form: 'pairs' };
  return { isNumbered, labels, form: isNumbered ? COUNTED_TITLE.exec(titles[0] ?? '')?.[1] : undefined };
}

function shareLabels(a: Shape, b: Shape): boolean {
  return shareOf([...a.labels], (label) => b.labels.has(label)) >= 0.5;
}

/** It never changes, so a snapshot can go on from it and leave it as it was. */
export class ListJudge {
  constructor(
    private readonly rules: readonly ListRule[],
    private readonly firstOfEachShape: readonly { shape: Shape; rule?: ListRule }[] = [],
    private readonly previous?: Verdict,
  ) {}

  /**
   * A list is judged only once it is whole, so that its next item can never undo the verdict. Gives the promotion, if
   * any, and the judge for the lists after it.
   */
  judge(node: BlockNode, before: readonly BlockNode[]): { promotion?: Promotion; next: ListJudge } {
    if (node.type !== 'list' || node.open || node.children.length > MAX_ITEMS) return { next: this };
    const titles = before.flatMap((earlier) => readTitle(earlier)?.text ?? []);
    // Pros may yet be set beside their cons, or sources end the answer, and must not have been another block by then.
    if (sideOf(readTitle(before.at(-1))?.text) || readSourcesTitle(before.at(-1))) return { next: this };

    const items = labelledItems(node);
    const shape = items && shapeOf(node, items, titles);
    const sibling = shape && this.siblingOf(shape);
    const candidate = { node, items, lead: leadOf(before), titles, isBound: false, previous: this.previous };
    const { rule, promotion } = sibling ? this.follow(sibling.rule, candidate) : this.weigh(candidate);

    let known = this.firstOfEachShape;
    if (shape && !sibling && known.length < MAX_SHAPES) known = [...known, { shape, rule }];
    return { promotion, next: new ListJudge(this.rules, known, { rule, isNumbered: node.start !== undefined }) };
  }

  private siblingOf(shape: Shape): { rule?: ListRule } | undefined {
    const alike = this.firstOfEachShape.filter((first) => first.shape.isNumbered === shape.isNumbered);
    return (
      alike.find((first) => shareLabels(shape, first.shape)) ??
      alike.find((first) => shape.form !== undefined && first.shape.form === shape.form)
    );
  }

  private follow(rule: ListRule | undefined, candidate: Candidate): { rule?: ListRule; promotion?: Promotion } {
    if (!rule) return {};
    const promotion = rule({ ...candidate, isBound: true });
    return promotion ? { rule, promotion } : this.weigh(candidate);
  }

  private weigh(candidate: Candidate): { rule?: ListRule; promotion?: Promotion } {
    for (const rule of this.rules) {
      const promotion = rule(candidate);
      if (promotion) return { rule, promotion };
    }
    return {};
  }
}
