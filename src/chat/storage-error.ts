const MESSAGES = {
  /**
   * The browser has no more room.
   * @remedy Let the reader delete conversations, lower `max-file-size`, or keep them on a server with `store`.
   */
  full: 'The browser’s storage is full, so the latest messages are not saved.',
  /**
   * The browser does not allow storage, as in some private windows and sandboxed frames.
   * @remedy Keep conversations on a server with `store`, or do without.
   */
  blocked: 'The browser blocks storage, so this conversation is not saved.',
  /**
   * What is stored cannot be read.
   * @remedy Remove the key's entry from `localStorage` to start anew, and check that nothing else writes to that key.
   */
  corrupt: 'The saved conversation cannot be read. It is kept as it is, and this one is not saved.',
  /**
   * A newer release of the kit has written the data.
   * @remedy Reload the page, and serve the same release on all pages that share the key.
   */
  newer: 'The saved conversation is from a newer version. It is kept as it is, and this one is not saved.',
  /**
   * Another tab uses the same key for another `chat-id`.
   * @remedy Give each conversation its own `storage-key`, or use `threads`.
   */
  changed: 'Another tab has changed the saved conversation, so this one is not saved.',
  /**
   * The `store` has not taken a save. The chat keeps trying.
   * @remedy Read the error's `cause`, which is what the store threw.
   */
  unsaved: 'The latest messages are not saved yet.',
  /**
   * The `store` cannot be read, or the code for the list of conversations did not load.
   * @remedy Read the error's `cause`, and check the store's URL and the user's login.
   */
  unavailable: 'The saved conversations cannot be reached.',
};

/** Why a conversation could not be saved or loaded. The chat goes on without its storage. */
export class StorageError extends Error {
  /** Always `StorageError`. */
  override readonly name = 'StorageError';
  /** Always `storage`, which tells it from an `OutkitError`. */
  readonly kind = 'storage';

  constructor(
    /** What went wrong. The page on errors says what to do about each reason. */
    readonly reason: keyof typeof MESSAGES,
    options?: ErrorOptions,
  ) {
    super(MESSAGES[reason], options);
  }
}

/** What a browser's storage has thrown, as a `StorageError`. */
export function browserStorageError(cause: unknown): StorageError {
  if (cause instanceof StorageError) return cause;
  return new StorageError(Object(cause).name === 'QuotaExceededError' ? 'full' : 'blocked', { cause });
}
