import { tableBlock } from '../../blocks/definitions/table.js';
import { tryNormalize } from '../../blocks/base/definition.js';
import { chartsOfTable } from '../../data/chart/from-table.js';
import type { ComponentBlock } from '../../core/types.js';
import { createBlock } from '../../core/wire.js';
import { TableModel } from '../../data/table-model.js';
import { enhance } from '../../enhance/enhancer.js';
import type { EnhancePreferences } from './request.js';

/** The blocks that are read into a plain list, where markdown has no syntax for them. */
const INFERRED = ['timeline', 'steps', 'stats', 'keyvalue'];

function chartsOf({ component, props }: ComponentBlock): ComponentBlock[] {
  const table = component === 'table' && tryNormalize(tableBlock, props);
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
    INFERRED.map((name) => [name, density !== 'compact' || preferredTypes.includes(name)]),
  );
  const blocks = enhance(markdown, { rules }).filter((block) => block.type === 'component');
  if (density !== 'detailed' && !preferredTypes.includes('chart')) return blocks;
  // A chart repeats its table, so it takes only room that the content's own blocks leave.
  let spare = room - blocks.filter(({ component }) => component !== 'text').length;
  return blocks.flatMap((block) => [block, ...chartsOf(block).filter(() => spare-- > 0)]);
}
