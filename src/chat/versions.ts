// Editing and regenerating fork a conversation. The first message of the fork that shows holds the others.
import type { ChatMessage } from './message.js';

/** Every fork at `index` in order, the one that shows included. */
function forksAt(messages: readonly ChatMessage[], index: number): ChatMessage[][] {
  const { versions, ...first } = messages[index]!;
  return (versions?.others ?? []).toSpliced(versions?.index ?? 0, 0, [first, ...messages.slice(index + 1)]);
}

function withFork(
  messages: readonly ChatMessage[],
  index: number,
  forks: ChatMessage[][],
  chosen: number,
): ChatMessage[] {
  const [first, ...rest] = forks[chosen]!;
  return [
    ...messages.slice(0, index),
    { ...first!, versions: { index: chosen, others: forks.toSpliced(chosen, 1) } },
    ...rest,
  ];
}

/** `message` in place of all from `index` on, which stays reachable. */
export function addVersion(messages: readonly ChatMessage[], index: number, message: ChatMessage): ChatMessage[] {
  const forks = [...forksAt(messages, index), [message]];
  return withFork(messages, index, forks, forks.length - 1);
}

export function showVersion(messages: readonly ChatMessage[], index: number, version: number): ChatMessage[] {
  const forks = forksAt(messages, index);
  if (!forks[version]) throw new RangeError(`The message has no version ${version}.`);
  return withFork(messages, index, forks, version);
}
