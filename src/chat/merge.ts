// Joins what two tabs have made of one conversation, so that neither loses a message.
import type { ConversationMessage } from './message.js';

type Messages = readonly ConversationMessage[];

export const areSame = (one: unknown, other: unknown): boolean =>
  one === other || JSON.stringify(one) === JSON.stringify(other);

const byId = (messages: Messages): Map<string, ConversationMessage> =>
  new Map(messages.map((message) => [message.id, message]));

/** The ids of the messages that an edit or a regeneration has put behind another version. */
function idsOfOtherVersions(messages: Messages): string[] {
  const others = messages.flatMap(({ versions }) => versions?.others.flat() ?? []);
  return others.length ? [...others.map(({ id }) => id), ...idsOfOtherVersions(others)] : [];
}

/**
 * `ours` and `theirs` have both grown from `base`. What only one of them has added is kept. Where both have a message,
 * ours counts if we have changed it.
 */
export function mergeMessages(base: Messages, ours: Messages, theirs: Messages): ConversationMessage[] {
  const [before, own, other] = [byId(base), byId(ours), byId(theirs)];
  const newest = (message: ConversationMessage): ConversationMessage => {
    const { id } = message;
    const preferred = areSame(own.get(id), before.get(id)) ? other : own;
    return preferred.get(id) ?? message;
  };
  const putAway = new Set(idsOfOtherVersions(ours));
  const wasPutAway = new Set(idsOfOtherVersions(base));
  const hasOnlyAdded =
    base.every(({ id }, index) => ours[index]?.id === id) &&
    !theirs.some(({ id }) => putAway.has(id) && !wasPutAway.has(id));
  const isFresh = (message: ConversationMessage): boolean => !areSame(message, before.get(message.id));
  // The side that has changed the conversation's course gives the order, and what the other has added follows.
  const [leading, following] = hasOnlyAdded ? [theirs, ours] : [ours, theirs];
  const known = new Set([...leading.map(({ id }) => id), ...idsOfOtherVersions(leading)]);
  const isNew = (message?: ConversationMessage): boolean => !!message && !known.has(message.id) && isFresh(message);
  // Of two saves in one instant the browser keeps one, so the other side may never have seen a question that we saved.
  const isQuestionOfNew = ({ id, role }: ConversationMessage, next?: ConversationMessage): boolean =>
    role === 'user' && !known.has(id) && next?.role === 'assistant' && isNew(next);
  const added = following.filter((message, index) => isNew(message) || isQuestionOfNew(message, following[index + 1]));
  const merged = [...leading, ...added].map(newest);
  // An answer that has not begun may yet get another id from its server, and would then be left behind empty.
  return merged.filter(
    ({ status, parts }, index) => status !== 'streaming' || parts.length || index === merged.length - 1,
  );
}
