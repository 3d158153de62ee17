// An A2UI surface outlives its answer: a later answer can update or delete it, and it changes where it stands.
import { hasTrait } from '../blocks/registry.js';
import type { ComponentBlock, ContentBlock } from '../core/types.js';
import { isEqual } from '../core/values.js';
import type { UIMessage } from '../message/message.js';
import { isA2uiPart } from '../message/parts.js';
import { asRecord } from '../protocols/fields.js';

type Blocks = ContentBlock[];

const isSurface = (block: ContentBlock): block is ComponentBlock =>
  block.type === 'component' && hasTrait(block.component, 'isSurface');

export const hasSurface = (blocks: Blocks): boolean => blocks.some(isSurface);

const messagesOf = ({ props }: ComponentBlock): unknown[] => (Array.isArray(props.messages) ? props.messages : []);

/**
 * An answer that opens by creating a surface has one of its own, and an earlier one of that id stays as history, unless
 * the answer has just deleted it. `forEarlier` are the messages that go to the earlier one.
 */
function shareOf(block: ComponentBlock): { isOwn: boolean; forEarlier: unknown[] } {
  const messages = messagesOf(block);
  const [first, second] = messages.slice(0, 2).flat().map(asRecord);
  if (first?.createSurface) return { isOwn: true, forEarlier: [] };
  if (first?.deleteSurface && second?.createSurface) return { isOwn: true, forEarlier: [first] };
  return { isOwn: false, forEarlier: messages };
}

const withProps = (block: ComponentBlock, props: object): ComponentBlock => ({
  ...block,
  props: { ...block.props, ...props },
});

/** Gives each surface of a conversation the messages of later answers. What has not changed keeps its identity. */
export class SurfaceJoiner {
  private readonly joined = new WeakMap<ComponentBlock, { from: unknown[]; block: ComponentBlock }>();
  private readonly notes = new WeakMap<ComponentBlock, ComponentBlock>();
  private readonly shown = new WeakMap<Blocks, Blocks>();
  private replacements = new Map<ContentBlock, ComponentBlock>();
  private messages?: readonly UIMessage[];
  /** The blocks of each answer with a surface, except the last message, which may be arriving. */
  private earlier: Blocks[] = [];
  private last?: Blocks;

  /** The blocks of the message at `index` as they show. `blocksAt` gives those that a message makes by itself. */
  join(messages: readonly UIMessage[], index: number, blocksAt: (index: number) => Blocks): Blocks {
    const own = blocksAt(index);
    if (!hasSurface(own)) return own;
    this.follow(messages, blocksAt);
    const blocks = own.map((block) => this.replacements.get(block) ?? block);
    const known = this.shown.get(own) ?? own;
    if (known.every((block, at) => block === blocks[at])) return known;
    this.shown.set(own, blocks);
    return blocks;
  }

  private follow(messages: readonly UIMessage[], blocksAt: (index: number) => Blocks): void {
    const last = blocksAt(messages.length - 1);
    if (messages === this.messages && last === this.last) return;
    if (messages !== this.messages)
      this.earlier = messages.slice(0, -1).flatMap(({ parts }, at) => (parts.some(isA2uiPart) ? [blocksAt(at)] : []));
    this.messages = messages;
    this.last = last;
    this.replacements = this.replacementsIn([...this.earlier, last]);
  }

  private replacementsIn(answers: Blocks[]): Map<ContentBlock, ComponentBlock> {
    const replacements = new Map<ContentBlock, ComponentBlock>();
    const firstById = new Map<unknown, ComponentBlock>();
    const additions = new Map<ComponentBlock, unknown[]>();
    for (const block of answers.flat().filter(isSurface)) {
      const first = firstById.get(block.props.surfaceId);
      const { isOwn, forEarlier } = shareOf(block);
      if (isOwn || !first) firstById.set(block.props.surfaceId, block);
      else replacements.set(block, this.noteFor(block));
      if (!first || !forEarlier.length) continue;
      const added = additions.get(first) ?? [];
      added.push(...forEarlier);
      additions.set(first, added);
    }
    for (const [first, added] of additions) replacements.set(first, this.withMessages(first, added));
    return replacements;
  }

  private noteFor(block: ComponentBlock): ComponentBlock {
    const note = this.notes.get(block) ?? withProps(block, { showsEarlier: true });
    this.notes.set(block, note);
    return note;
  }

  private withMessages(first: ComponentBlock, added: unknown[]): ComponentBlock {
    const known = this.joined.get(first);
    if (known && isEqual(known.from, added)) return known.block;
    const block = withProps(first, { messages: [...messagesOf(first), ...added], changedLater: true });
    this.joined.set(first, { from: added, block });
    return block;
  }
}
