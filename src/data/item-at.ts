/** The item at an index that the caller knows to be in the list. A miss is a bug, so it throws. */
export function itemAt<Item>(list: readonly Item[], index: number): Item {
  const item = list[index];
  if (item === undefined) throw new RangeError(`A list of ${list.length} has no item at index ${index}.`);
  return item;
}
