// The catalogue: the built-in blocks, and those that a page adds with `defineBlock`.
import { BUILT_IN_BLOCKS } from './built-in.js';
import type { BlockDefinition, BlockTraits } from './base/definition.js';

type Definition = BlockDefinition<object>;

const definitions = new Map(BUILT_IN_BLOCKS.map((definition) => [definition.name, definition]));

/** Called after each change of the catalogue. */
export const catalogListeners = new Set<() => void>();

/** Adds a definition, or replaces the one of the same name. */
export function addDefinition(definition: Definition): void {
  definitions.set(definition.name, definition);
  for (const listener of catalogListeners) listener();
}

export const isBlockName = (component: string): boolean => definitions.has(component);

export const definitionOf = (component: string): Definition | undefined => definitions.get(component);

export const allDefinitions = (): Definition[] => [...definitions.values()];

/** A name that is missing or unknown has no traits. */
export function hasTrait(component: string | undefined, trait: keyof BlockTraits): boolean {
  return component !== undefined && definitions.get(component)?.[trait] === true;
}
