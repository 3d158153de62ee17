/** Moves the focus among `items` for the up and down arrows, Home and End. */
export function moveFocus(event: KeyboardEvent, items: readonly HTMLElement[], from: number): void {
  const targets: Record<string, number> = { ArrowDown: from + 1, ArrowUp: from - 1, Home: 0, End: -1 };
  const target = targets[event.key];
  if (target === undefined) return;
  event.preventDefault();
  items.at(target % items.length)?.focus();
}
