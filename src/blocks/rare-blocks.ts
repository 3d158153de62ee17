// Importing this completes the catalogue. A renderer does so on first use, because most answers need none of these.
import { actionsBlock } from './definitions/actions.js';
import { cardBlock } from './definitions/card.js';
import { chartBlock } from './definitions/chart.js';
import { fileBlock } from './definitions/file.js';
import { formBlock } from './definitions/form.js';
import { imageBlock } from './definitions/image.js';
import { keyValueBlock } from './definitions/keyvalue.js';
import { accordionBlock, tabsBlock } from './definitions/panels.js';
import { reasoningBlock } from './definitions/reasoning.js';
import { sourcesBlock } from './definitions/sources.js';
import { statsBlock } from './definitions/stats.js';
import { stepsBlock } from './definitions/steps.js';
import { timelineBlock } from './definitions/timeline.js';
import { toolBlock } from './definitions/tool.js';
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
