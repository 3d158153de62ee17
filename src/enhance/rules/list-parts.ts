// Takes a list apart where it holds something that becomes a block of its own.
import { hang } from '../../blocks/base/markdown-form.js';
import type { BlockNode, Item, List } from '../../markdown/nodes.js';
import { markdownOf } from './rule.js';

/** `outkit`, `json outkit` or `json:outkit` after the backticks. */
const OUTKIT_FENCE = /^(json[ :])?outkit\b/i;
/** It captures a bullet, or the `.` or `)` after a number. */
const ITEM_MARK = /^\s*\d*(\S)/;

export const isTask = (item: Item): boolean => item.checked !== undefined;
export const isBlockFence = (node: BlockNode): boolean => node.type === 'code' && OUTKIT_FENCE.test(node.info ?? '');

/** A piece of a node. One that `isInItem` stood in a list item, after a block that was lifted out of it. */
export type Part = BlockNode & { isInItem?: boolean };

const holdersOfBlocks = new WeakMap<BlockNode, boolean>();

/** Whether a node is a table or an `outkit` fence, or a list or an item with one at any depth. */
function holdsBlock(node: BlockNode): boolean {
  if (node.type !== 'list' && node.type !== 'item') return node.type === 'table' || isBlockFence(node);
  const holds = holdersOfBlocks.get(node) ?? node.children.some(holdsBlock);
  if (!node.open) holdersOfBlocks.set(node, holds);
  return holds;
}

/** A list of which no part has shown as a block while it was arriving. */
export const isPlainList = (node: BlockNode | undefined): node is List =>
  node?.type === 'list' && !node.children.some(isTask) && !holdsBlock(node);

/** Parts a list wherever tasks and plain items meet, so that a plain item never undoes the checklist above it. */
export function splitMixedList(node: BlockNode): BlockNode[] {
  if (node.type !== 'list' || node.children.every(isTask) || !node.children.some(isTask)) return [node];
  const lists: List[] = [];
  let wasTask = false;
  for (const item of node.children) {
    const list = lists.at(-1);
    if (list && isTask(item) === wasTask) {
      list.children.push(item);
      list.source += `${item.gap}\n${item.source}`;
    } else {
      lists.push({ ...node, children: [item], source: item.source, gap: list ? item.gap : node.gap });
    }
    wasTask = isTask(item);
  }
  return lists;
}

/** `item` with other children, written with its true number, because a model may number every item 1. */
function rewrite(item: Item, children: BlockNode[], number: number | undefined): Item {
  const marker = `${number ?? ''}${ITEM_MARK.exec(item.source)?.[1] ?? '-'} `;
  const box = item.checked ? '[x] ' : '[ ] ';
  return { ...item, children, source: marker + (isTask(item) ? box : '') + hang(markdownOf(children), marker.length) };
}

/**
 * Parts a list around each node that `isLifted`, at any depth. What an item holds after such a node follows it, and
 * then the list goes on from its next number.
 */
export function liftBlocks(node: BlockNode, isLifted: (node: BlockNode) => boolean): Part[] {
  if (node.type !== 'list' || !holdsBlock(node)) return [node];
  const parts: Part[] = [];
  let list: List | undefined;
  for (const [index, item] of node.children.entries()) {
    const number = node.start === undefined ? undefined : node.start + index;
    const inside = holdsBlock(item) ? item.children.flatMap((child) => liftBlocks(child, isLifted)) : [];
    const cut = inside.findIndex(isLifted);
    const children = cut < 0 ? item.children : inside.slice(0, cut);
    const kept = cut < 0 && list ? item : rewrite(item, children, number);
    if (list) {
      list.children.push(kept);
      list.source += `${kept.gap}\n${kept.source}`;
    } else {
      list = { ...node, start: number, children: [kept], source: kept.source, gap: index ? '\n' : node.gap };
      parts.push(list);
    }
    if (cut < 0) continue;
    for (const part of inside.slice(cut)) parts.push({ ...part, isInItem: true });
    list = undefined;
  }
  return parts.some(isLifted) ? parts : [node];
}
