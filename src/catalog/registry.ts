import { alertBlock } from './blocks/alert.js';
import { checkboxBlock } from './blocks/checkbox.js';
import { codeBlock } from './blocks/code.js';
import { fileBlock } from './blocks/file.js';
import { imageBlock } from './blocks/image.js';
import { reasoningBlock } from './blocks/reasoning.js';
import { sourcesBlock } from './blocks/sources.js';
import { tableBlock } from './blocks/table.js';
import { textBlock } from './blocks/text.js';
import { toolBlock } from './blocks/tool.js';
import type { BlockDefinition } from './definition.js';

const BUILT_IN: BlockDefinition<object>[] = [
  textBlock,
  tableBlock,
  codeBlock,
  alertBlock,
  checkboxBlock,
  imageBlock,
  sourcesBlock,
  reasoningBlock,
  toolBlock,
  fileBlock,
];

const definitions = new Map(BUILT_IN.map((definition) => [definition.name, definition]));

export function definitionOf(component: string): BlockDefinition<object> | undefined {
  return definitions.get(component);
}
