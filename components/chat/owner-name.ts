/** `first` names a conversation that has never had a name. After `other`, it is somebody else's turn. */
export type OwnerChange = 'none' | 'first' | 'other';

/** The value in use of `storage-key`, `store` or `chat-id`, any of which may stand for a user. */
export class OwnerName<Value> {
  value?: Value;
  hasHadValue = false;

  changeTo(value: Value | undefined): OwnerChange {
    if (value === this.value) return 'none';
    const change = this.hasHadValue ? 'other' : 'first';
    this.value = value;
    this.hasHadValue = true;
    return change;
  }
}
