import { alertBlock } from './definitions/alert.js';
import { checkboxBlock } from './definitions/checkbox.js';
import { codeBlock } from './definitions/code.js';
import { tableBlock } from './definitions/table.js';
import { textBlock } from './definitions/text.js';
import type { BlockDefinition } from './definition.js';

type Definition = BlockDefinition<object>;

const definitions = new Map<string, Definition>();

const RARE_NAMES =
  'chart card stats keyvalue steps timeline tabs accordion image form actions sources reasoning tool file';

/** The blocks whose definition has yet to load, each with what brings it. */
export const awaitedBlocks = new Map<string, () => Promise<unknown>>(
  RARE_NAMES.split(' ').map((name) => [name, () => import('./rare-blocks.js')]),
);

/** Called after each `defineBlock`. */
export const catalogListeners = new Set<() => void>();

/** The one way into the catalogue, for the built-in blocks and for `defineBlock`. */
export function addDefinition(definition: Definition): void {
  definitions.set(definition.name, definition);
  awaitedBlocks.delete(definition.name);
}

/** The answer does not depend on what has loaded. */
export const isBlockName = (component: string): boolean => definitions.has(component) || awaitedBlocks.has(component);

export const definitionOf = (component: string): Definition | undefined => definitions.get(component);

export const allDefinitions = (): Definition[] => [...definitions.values()];

[textBlock, tableBlock, codeBlock, alertBlock, checkboxBlock].forEach(addDefinition);
