import { hasTrait } from '../../blocks/registry.js';
import { tableBlock } from '../../blocks/definitions/table.js';
import { tryNormalize } from '../../blocks/base/definition.js';
import { chartsOfTable } from '../../data/chart/from-table.js';
import type { ComponentBlock } from '../../core/types.js';
import { createBlock } from '../../core/wire.js';
import { TableModel } from '../../data/table-model.js';
import { enhance } from '../../enhance/enhance.js';
import type { RuleName } from '../../enhance/rules/index.js';
import type { EnhancePreferences } from './request.js';

/** The enhancer's rules that guess from plain text, each with its block. A `compact` answer does without them. */
const GUESSING_RULES = {
  timeline: 'timeline',
  plan: 'timeline',
  steps: 'steps',
  stepSections: 'steps',
  stats: 'stats',
  keyvalue: 'keyvalue',
  recipe: 'checkbox',
  answer: 'alert',
  prosCons: 'card',
  draft: 'card',
} satisfies Partial<Record<RuleName, string>>;

/** The charts of a block, if it is a table with numbers in more than one row. */
function chartsOf({ component, props }: ComponentBlock): ComponentBlock[] {
  const table = component === tableBlock.name ? tryNormalize(tableBlock, props) : undefined;
  if (!table || table.rows.length < 2) return [];
  const model = new TableModel(table.columns);
  model.setRows(table.rows);
  if (!model.chartColumns().values.length) return [];
  return chartsOfTable(model, [...table.rows.keys()]).map((chart) => createBlock('chart', { ...chart }));
}

/** Blocks by the enhancer's own rules. `room` is how many other than text may still be sent. */
export function localBlocks(markdown: string, preferences: EnhancePreferences, room: number): ComponentBlock[] {
  const { density, preferredTypes } = preferences;
  const rules = Object.fromEntries(
    Object.entries(GUESSING_RULES).map(([rule, block]) => [
      rule,
      density !== 'compact' || preferredTypes.includes(block),
    ]),
  );
  const blocks = enhance(markdown, { rules }).filter((block) => block.type === 'component');
  if (density !== 'detailed' && !preferredTypes.includes('chart')) return blocks;
  // A chart repeats its table, so it takes only room that the content's own blocks leave.
  let spare = room - blocks.filter(({ component }) => !hasTrait(component, 'isProse')).length;
  return blocks.flatMap((block) => {
    const charts = spare > 0 ? chartsOf(block).slice(0, spare) : [];
    spare -= charts.length;
    return [block, ...charts];
  });
}
