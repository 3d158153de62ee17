import type { CheckboxItem } from '../blocks/definitions/checkbox.js';
import type { BlockNode, Item, List } from '../markdown/nodes.js';
import { joinSources, promote, type Rule } from './rule.js';

const isTask = (item: Item): boolean => item.checked !== undefined;
const isTaskList = (node: BlockNode): node is List => node.type === 'list' && node.children.every(isTask);

/** Keeps a finished item's identity from one snapshot to the next. */
const flattened = new WeakMap<Item, CheckboxItem[]>();

function flatten(item: Item, depth: number): CheckboxItem[] {
  let items = flattened.get(item);
  if (!items) {
    const label = joinSources(item.children.filter((child) => !isTaskList(child)));
    const nested = item.children.filter(isTaskList).flatMap((list) => list.children);
    items = [
      { label, checked: !!item.checked, ...(depth && { depth }) },
      ...nested.flatMap((task) => flatten(task, depth + 1)),
    ];
    flattened.set(item, items);
  }
  return items;
}

/** Parts a list into runs of tasks and of plain items, so that a plain item never undoes the checklist above it. */
export function splitTaskRuns(node: BlockNode): BlockNode[] {
  if (node.type !== 'list' || node.children.every((item) => isTask(item) === isTask(node.children[0]!))) return [node];
  const runs: List[] = [];
  for (const item of node.children) {
    const run = runs.at(-1);
    if (run && isTask(run.children[0]!) === isTask(item)) {
      run.children.push(item);
      run.source += `${item.gap}\n${item.source}`;
    } else runs.push({ ...node, children: [item], source: item.source, gap: run ? item.gap : node.gap });
  }
  return runs;
}

export const checklistRule: Rule = (node) =>
  isTaskList(node)
    ? promote(node, 'checkbox', { items: node.children.flatMap((item) => flatten(item, 0)) })
    : undefined;
