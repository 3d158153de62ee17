import { actionsBlock } from './blocks/actions.js';
import { alertBlock } from './blocks/alert.js';
import { cardBlock } from './blocks/card.js';
import { chartBlock } from './blocks/chart.js';
import { checkboxBlock } from './blocks/checkbox.js';
import { codeBlock } from './blocks/code.js';
import { fileBlock } from './blocks/file.js';
import { formBlock } from './blocks/form.js';
import { imageBlock } from './blocks/image.js';
import { keyValueBlock } from './blocks/keyvalue.js';
import { accordionBlock, tabsBlock } from './blocks/panels.js';
import { reasoningBlock } from './blocks/reasoning.js';
import { sourcesBlock } from './blocks/sources.js';
import { statsBlock } from './blocks/stats.js';
import { stepsBlock } from './blocks/steps.js';
import { tableBlock } from './blocks/table.js';
import { textBlock } from './blocks/text.js';
import { timelineBlock } from './blocks/timeline.js';
import { toolBlock } from './blocks/tool.js';
import type { BlockDefinition } from './definition.js';

const BUILT_IN: BlockDefinition<object>[] = [
  textBlock,
  tableBlock,
  codeBlock,
  alertBlock,
  checkboxBlock,
  chartBlock,
  cardBlock,
  statsBlock,
  keyValueBlock,
  stepsBlock,
  timelineBlock,
  tabsBlock,
  accordionBlock,
  imageBlock,
  formBlock,
  actionsBlock,
  sourcesBlock,
  reasoningBlock,
  toolBlock,
  fileBlock,
];

const definitions = new Map<string, BlockDefinition<object>>();

/** Called after each change to the catalogue. */
export const catalogListeners = new Set<() => void>();

/** The one way into the catalogue, for the built-in blocks and for `defineBlock`. */
export function addDefinition(definition: BlockDefinition<object>): void {
  definitions.set(definition.name, definition);
  for (const listener of catalogListeners) listener();
}

export function definitionOf(component: string): BlockDefinition<object> | undefined {
  return definitions.get(component);
}

export function allDefinitions(): BlockDefinition<object>[] {
  return [...definitions.values()];
}

BUILT_IN.forEach(addDefinition);
