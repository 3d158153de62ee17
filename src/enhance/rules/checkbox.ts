import type { CheckboxItem } from '../../blocks/definitions/checkbox.js';
import type { BlockNode, Item, List } from '../../markdown/nodes.js';
import { isTask } from './list-parts.js';
import { joinParagraphs, promote, sourcesOf, type Rule } from './rule.js';

const isTaskList = (node: BlockNode): node is List => node.type === 'list' && node.children.every(isTask);

/** Keeps a finished item's identity from one snapshot to the next. */
const flattened = new WeakMap<Item, CheckboxItem[]>();

/** A task, followed by the tasks that are nested in it. */
function flatten(task: Item, depth: number): CheckboxItem[] {
  const known = flattened.get(task);
  if (known) return known;
  const label = joinParagraphs(sourcesOf(task.children.filter((child) => !isTaskList(child))));
  const item: CheckboxItem = { label, checked: task.checked === true };
  if (depth > 0) item.depth = depth;
  const subtasks = task.children.filter(isTaskList).flatMap((list) => list.children);
  const items = [item, ...subtasks.flatMap((subtask) => flatten(subtask, depth + 1))];
  flattened.set(task, items);
  return items;
}

/** A list of nothing but tasks. */
export const checkboxRule: Rule = (node) => {
  if (!isTaskList(node)) return undefined;
  // This runs over all tasks for each snapshot, and `flatMap` takes several times as long.
  const items: CheckboxItem[] = [];
  for (const task of node.children) for (const item of flatten(task, 0)) items.push(item);
  return promote([node], 'checkbox', { items });
};
