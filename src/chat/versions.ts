// Editing and regenerating fork a conversation. The first message of the fork that shows holds the others.
import type { ConversationMessage } from './message.js';

type Messages = readonly ConversationMessage[];

/** Every fork at `index` in order, the one that shows included. */
function forksAt(messages: Messages, index: number): ConversationMessage[][] {
  const [first, ...rest] = messages.slice(index);
  if (!first) return [];
  const { versions = { index: 0, others: [] }, ...alone } = first;
  return versions.others.toSpliced(versions.index, 0, [alone, ...rest]);
}

/** `earlier`, and after them the chosen fork. */
function withFork(earlier: Messages, forks: ConversationMessage[][], chosen: number): ConversationMessage[] {
  const [first, ...rest] = forks[chosen] ?? [];
  if (!first) throw new RangeError(`The message has no version ${chosen}.`);
  return [...earlier, { ...first, versions: { index: chosen, others: forks.toSpliced(chosen, 1) } }, ...rest];
}

/** `message` in place of all from `index` on, which stays reachable. */
export function addVersion(messages: Messages, index: number, message: ConversationMessage): ConversationMessage[] {
  const forks = [...forksAt(messages, index), [message]];
  return withFork(messages.slice(0, index), forks, forks.length - 1);
}

export function showVersion(messages: Messages, index: number, version: number): ConversationMessage[] {
  return withFork(messages.slice(0, index), forksAt(messages, index), version);
}

/** For each message, a name of the fork that it is in. It changes when another version of it, or of one before it, shows. */
export function forksOf(messages: Messages): string[] {
  let fork = '';
  return messages.map(({ versions }, at) => {
    if (versions?.index) fork += `${at}:${versions.index} `;
    return fork;
  });
}
