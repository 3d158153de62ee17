import type { OutkitError } from '../../core/errors.js';
import type { ContentBlock } from '../../core/types.js';
import { isEqual } from '../../core/values.js';
import { withLoneReasoningOpen } from '../../enhance/reasoning-text.js';
import type { Ending } from '../../markdown/nodes.js';
import { citationsOf } from '../citations.js';
import type { PartChange } from '../part-change.js';
import {
  isA2uiPart,
  isSourcePart,
  isTextPart,
  isToolPart,
  takesPlace,
  type TextPart,
  type UIMessagePart,
} from '../parts.js';
import { continuesText, joinsAlike } from '../text.js';
import { changesBetween } from './diff.js';
import { joinReasoning } from './join-reasoning.js';
import { JsonSection } from './json-section.js';
import { ReasoningSection, StepSection, ToolSection, WholeSection } from './part-sections.js';
import type { ProjectionOptions, Section } from './section.js';
import { SourceList } from './source-list.js';
import { SurfaceList, SurfaceSection } from './surfaces.js';
import { TextSection } from './text-section.js';

/** Empty text gets no section yet, because its first letter may decide whether it continues the text before it. */
const needsSection = (part: UIMessagePart): boolean => takesPlace(part) && !(part.type === 'text' && !part.text);

/** A call's type holds its tool's name, which may arrive late. */
const isSameKind = (a: UIMessagePart, b: UIMessagePart): boolean =>
  a.type === b.type || (isToolPart(a) && isToolPart(b));

/**
 * Turns the parts of a message into blocks, with its sources last. Live, stored and assigned answers all come through
 * here, so they cannot differ. It keeps what it has built: a part that kept its identity costs nothing, and one that
 * grew costs its new text. After any other change it builds again from the start of that part's step.
 */
export class Projection {
  private readonly parts: UIMessagePart[] = [];
  /** Each section in order, with the index of its last part. */
  private readonly sections: { section: Section; lastIndex: number }[] = [];
  private readonly sectionEndingAt = new Map<number, Section>();
  private sources = new SourceList();
  private readonly surfaces = new SurfaceList();
  /** No part after this one has added to `sources`. */
  private lastCitingIndex = -1;

  constructor(private readonly options: ProjectionOptions = {}) {}

  /** Whether the message stops inside block JSON. */
  get isInsideJson(): boolean {
    const last = this.sections.at(-1)?.section;
    return (last instanceof TextSection && last.isInsideJson) || !!this.lastOf(JsonSection)?.isInsideJson;
  }

  /** The blocks of `parts`, which may be any list. The more it shares with the last one, the less it costs. */
  blocksOf(parts: readonly UIMessagePart[], ending: Ending): ContentBlock[] {
    this.apply(changesBetween(this.parts, parts));
    return this.blocks(ending);
  }

  apply(changes: readonly PartChange[]): void {
    for (const change of changes) {
      if (change.type === 'truncate') {
        this.parts.length = change.length;
        this.rebuildFrom(change.length - 1);
        continue;
      }
      const { index, part, addedText } = change;
      const before = this.parts[index];
      this.parts[index] = part;
      const isShown = before ? this.revise(index, before, part, addedText) : this.append(index, part);
      if (!isShown) this.rebuildFrom(index);
    }
  }

  /** A new array, in which blocks that have not changed keep their identity. */
  blocks(ending: Ending): ContentBlock[] {
    const all: ContentBlock[] = [];
    let stepStart = 0;
    for (const { section } of this.sections) {
      if (section instanceof StepSection) stepStart = all.length;
      for (const block of section.blocks(ending)) {
        const both = all.length > stepStart ? joinReasoning(all.at(-1), block) : undefined;
        if (both) all.pop();
        all.push(both ?? block);
      }
    }
    return this.sources.addTo(ending === 'open' ? all : withLoneReasoningOpen(all));
  }

  /** All answer text, without reasoning and without block JSON that a protocol gave as such. */
  text(ending: Ending): string {
    let text = '';
    for (const { section } of this.sections) {
      if (!(section instanceof TextSection)) continue;
      section.end(ending);
      text += section.text;
    }
    return text;
  }

  /** Call when the stream has ended. Gives the fault if what its protocol gave as block JSON was no JSON at all. */
  endJson(): OutkitError | undefined {
    return this.lastOf(JsonSection)?.end();
  }

  /** Shows a part after all the others. Returns false if it continues text that is sealed. */
  private append(index: number, part: UIMessagePart): boolean {
    const last = this.sections.at(-1);
    if (needsSection(part)) {
      if (part.type === 'text' && last?.section instanceof TextSection && last.section.isContinuedBy(part)) {
        if (last.section.isSealed) return false;
        last.section.join(part);
        this.extend(last, index);
      } else if (isA2uiPart(part) && last?.section instanceof SurfaceSection) {
        this.surfaces.set(index, part.data, last.section.place);
        this.extend(last, index);
      } else {
        last?.section.follow?.();
        const section = this.createSection(index, part);
        this.sections.push({ section, lastIndex: index });
        this.sectionEndingAt.set(index, section);
      }
    }
    return this.cite(part);
  }

  /** Makes the part at `index` the last of a section. */
  private extend(last: { section: Section; lastIndex: number }, index: number): void {
    this.sectionEndingAt.delete(last.lastIndex);
    this.sectionEndingAt.set(index, last.section);
    last.lastIndex = index;
  }

  /** Shows a newer version of a part. Returns false if what has been built cannot get there. */
  private revise(index: number, before: UIMessagePart, part: UIMessagePart, addedText?: string): boolean {
    if (!isSameKind(before, part) || isSourcePart(part)) return false;
    if (isA2uiPart(part)) this.surfaces.set(index, part.data);
    if (isA2uiPart(part) || !takesPlace(part)) return true;
    if (before.type === 'text' && part.type === 'text') return this.reviseText(index, before, part, addedText);
    if (part.type === 'reasoning' && addedText === undefined) return false;
    return !!this.sectionEndingAt.get(index)?.revise(part, addedText ?? '');
  }

  private reviseText(index: number, before: TextPart, part: TextPart, addedText?: string): boolean {
    if (addedText === undefined) return false;
    const isLast = index >= (this.sections.at(-1)?.lastIndex ?? 0);
    const hasNewCitations = !isEqual(before.citations, part.citations);
    if (!before.text) {
      if (hasNewCitations || this.isMarkedFrom(index)) return false;
      return !part.text || (isLast && this.append(index, part));
    }
    if (!joinsAlike(before, part) || (before.state !== part.state && this.isContinued(index, part))) return false;
    if (!this.sectionEndingAt.get(index)?.revise(part, addedText)) return false;
    if (!hasNewCitations) return true;
    if (!isLast || citationsOf(before).length || this.isMarkedFrom(index + 1)) return false;
    // A part's citations come at its end, but are numbered ahead of the sources that arrived while it was open.
    this.listSourcesBefore(index);
    return this.parts.slice(index).every((each) => this.cite(each));
  }

  /** Whether the next part that shows continues `part`, which stands at `index`. */
  private isContinued(index: number, part: TextPart): boolean {
    const next = this.parts.slice(index + 1).find(needsSection);
    return next?.type === 'text' && continuesText(part, next);
  }

  private isMarkedFrom(index: number): boolean {
    return this.parts.slice(index).some((part) => citationsOf(part).some(({ isMarked }) => isMarked));
  }

  private createSection(index: number, part: UIMessagePart): Section {
    if (isA2uiPart(part)) {
      this.surfaces.set(index, part.data);
      return new SurfaceSection(this.surfaces, index);
    }
    if (isToolPart(part)) return new ToolSection(part);
    if (part.type === 'step-start') return new StepSection();
    if (!isTextPart(part)) return new WholeSection(part);
    if (part.type === 'reasoning') return new ReasoningSection(part);
    if (part.format === 'blocks') return new JsonSection(part, this.options);
    // A model may call a tool in the middle of a thought.
    return new TextSection(part, this.options, this.lastOf(TextSection)?.openThought);
  }

  /** Lists the sources that `part` names, and marks them in the last text. Returns false if that is sealed. */
  private cite(part: UIMessagePart): boolean {
    const last = this.sections.at(-1)?.section;
    for (const citation of citationsOf(part)) {
      const number = this.sources.add(citation);
      this.lastCitingIndex = this.parts.length - 1;
      if (!number || !citation.isMarked || !(last instanceof TextSection)) continue;
      if (last.isSealed) return false;
      last.mark(number);
    }
    return true;
  }

  private listSourcesBefore(index: number): void {
    this.sources = new SourceList();
    this.lastCitingIndex = index - 1;
    for (const citation of this.parts.slice(0, index).flatMap(citationsOf)) this.sources.add(citation);
  }

  /** Nothing joins across the start of a step, so all before that of the part at `index` can stay. */
  private rebuildFrom(index: number): void {
    const stepStart = this.parts.findLastIndex(({ type }, at) => at <= index && type === 'step-start');
    const start = Math.max(stepStart, 0);
    const keptCount = this.sections.findLastIndex(({ lastIndex }) => lastIndex < start) + 1;
    for (const { lastIndex } of this.sections.splice(keptCount)) this.sectionEndingAt.delete(lastIndex);
    this.surfaces.truncate(start);
    if (this.lastCitingIndex >= start) this.listSourcesBefore(start);
    this.parts.slice(start).forEach((part, offset) => this.append(start + offset, part));
  }

  private lastOf<Kind extends Section>(kind: new (...args: never[]) => Kind): Kind | undefined {
    const found = this.sections.findLast(({ section }) => section instanceof kind)?.section;
    return found instanceof kind ? found : undefined;
  }
}
