// To add a rule, write it in a file named after the block that it makes, list it here, and describe it in
// docs/markdown.md.
import { alertRule } from './alert.js';
import { checkboxRule } from './checkbox.js';
import { codeRule } from './code.js';
import { keyValueRule } from './keyvalue.js';
import { statsRule } from './stats.js';
import { stepsRule } from './steps.js';
import { tableRule } from './table.js';
import { timelineRule } from './timeline.js';

/** Tried in order. Each key is the name by which the option `rules` turns that rule off. */
export const RULES = {
  table: tableRule,
  code: codeRule,
  checkbox: checkboxRule,
  alert: alertRule,
  timeline: timelineRule,
  steps: stepsRule,
  stats: statsRule,
  keyvalue: keyValueRule,
};
