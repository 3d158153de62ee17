/** Throws unless each `{ name, description }` has its description. `remedy` says where to write one. */
export function requireDescriptions(items, remedy) {
  const names = new Set(items.filter(({ description }) => !description?.trim()).map(({ name }) => name));
  if (names.size) throw new Error(`The reference has nothing to say of these. ${remedy}\n  ${[...names].join('\n  ')}`);
}
