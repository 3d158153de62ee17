// Importing this completes the catalogue. A renderer does so on first use, because most answers need none of these.
import { actionsBlock } from './blocks/actions.js';
import { cardBlock } from './blocks/card.js';
import { chartBlock } from './blocks/chart.js';
import { fileBlock } from './blocks/file.js';
import { formBlock } from './blocks/form.js';
import { imageBlock } from './blocks/image.js';
import { keyValueBlock } from './blocks/keyvalue.js';
import { accordionBlock, tabsBlock } from './blocks/panels.js';
import { reasoningBlock } from './blocks/reasoning.js';
import { sourcesBlock } from './blocks/sources.js';
import { statsBlock } from './blocks/stats.js';
import { stepsBlock } from './blocks/steps.js';
import { timelineBlock } from './blocks/timeline.js';
import { toolBlock } from './blocks/tool.js';
import { addDefinition } from './registry.js';

[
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
].forEach(addDefinition);
