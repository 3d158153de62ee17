const MESSAGES = {
  full: 'The browser’s storage is full, so the latest messages are not saved.',
  blocked: 'The browser blocks storage, so this conversation is not saved.',
  corrupt: 'The saved conversation cannot be read. It is kept as it is, and this one is not saved.',
  newer: 'The saved conversation is from a newer version. It is kept as it is, and this one is not saved.',
  changed: 'Another tab has changed the saved conversation, so this one is not saved.',
  unsaved: 'The latest messages are not saved yet.',
  unavailable: 'The saved conversations cannot be reached.',
};

export class StorageError extends Error {
  override readonly name = 'StorageError';
  readonly kind = 'storage';

  constructor(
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
