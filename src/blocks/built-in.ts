import { a2uiBlock } from './definitions/a2ui.js';
import { actionsBlock } from './definitions/actions.js';
import { alertBlock } from './definitions/alert.js';
import { cardBlock } from './definitions/card.js';
import { chartBlock } from './definitions/chart.js';
import { checkboxBlock } from './definitions/checkbox.js';
import { codeBlock } from './definitions/code.js';
import { fileBlock } from './definitions/file.js';
import { formBlock } from './definitions/form.js';
import { imageBlock } from './definitions/image.js';
import { interruptBlock } from './definitions/interrupt.js';
import { keyValueBlock } from './definitions/keyvalue.js';
import { accordionBlock, tabsBlock } from './definitions/panels.js';
import { reasoningBlock } from './definitions/reasoning.js';
import { sourcesBlock } from './definitions/sources.js';
import { statsBlock } from './definitions/stats.js';
import { stepsBlock } from './definitions/steps.js';
import { tableBlock } from './definitions/table.js';
import { textBlock } from './definitions/text.js';
import { timelineBlock } from './definitions/timeline.js';
import { toolBlock } from './definitions/tool.js';
import type { BlockDefinition } from './base/definition.js';

/** Every block of the kit, in the order that the prompt, the gallery and the docs give them. */
export const BUILT_IN_BLOCKS: readonly BlockDefinition<object>[] = [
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
  interruptBlock,
  fileBlock,
  a2uiBlock,
];
