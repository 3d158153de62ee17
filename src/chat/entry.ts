// The entry in `localStorage` under a chat's storage key. A page signs a user out by removing it.
import { tryParse } from '../core/values.js';
import { asRecord, optionalText } from '../protocols/fields.js';
import { readMessages, type ConversationMessage } from './message.js';
import { browserStorageError, StorageError } from './storage-error.js';

/** The format that holds the messages, which pages may read. */
const WITH_MESSAGES = 1;
/** The format for a conversation that is too large, and is in IndexedDB alone. */
const WITHOUT_MESSAGES = 2;

/** The IndexedDB database that holds the vaults. */
export const DATABASE_NAME = 'outkit-elements';

export interface Entry {
  id: string;
  /** The page has given the id, so the conversation opens under no other. */
  isIdGiven?: boolean;
  /** Missing if they are too large for the entry. */
  messages?: readonly ConversationMessage[];
  /** A random name for what IndexedDB holds under this key. Once the entry is gone, nothing can open that again. */
  vault?: string;
  /** The conversation's id in the vault, if that is not `id`. */
  threadId?: string;
  /** The vault holds a list of conversations, and not only this one. */
  hasThreads?: boolean;
  draft?: string;
}

/** Does `action`, and throws a `StorageError` if the browser refuses. */
export function useLocalStorage<Result>(action: (storage: Storage) => Result): Result {
  try {
    return action(localStorage);
  } catch (cause) {
    throw browserStorageError(cause);
  }
}

export function entryText({ id, ...rest }: Entry): string {
  return JSON.stringify({ version: rest.messages ? WITH_MESSAGES : WITHOUT_MESSAGES, id, ...rest });
}

/** Throws a `StorageError` if the text is corrupt, or from a newer release. */
export function parseEntry(text: string): Entry {
  const { version, id, messages, isIdGiven, hasThreads, ...rest } = asRecord(tryParse(text));
  const vault = optionalText(rest.vault);
  try {
    const isKnown = version === WITH_MESSAGES || (version === WITHOUT_MESSAGES && vault);
    if (!isKnown || typeof id !== 'string') throw new TypeError('It has no known version, or no id.');
    return {
      id,
      isIdGiven: !!isIdGiven || undefined,
      messages: version === WITH_MESSAGES ? readMessages(messages) : undefined,
      vault,
      threadId: optionalText(rest.threadId),
      hasThreads: !!hasThreads || undefined,
      draft: optionalText(rest.draft),
    };
  } catch (cause) {
    throw new StorageError(Number(version) > WITH_MESSAGES ? 'newer' : 'corrupt', { cause });
  }
}
