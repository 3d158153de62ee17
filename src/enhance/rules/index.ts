// To add a rule, write it in a file named after the shape that it finds, list it here, and describe it in
// docs/markdown.md. Each key is the name by which the option `rules` turns that rule off.
import { alertRule, answerRule } from './alert.js';
import { checkboxRule } from './checkbox.js';
import { codeRule } from './code.js';
import { draftRule } from './draft.js';
import { keyValueRule } from './keyvalue.js';
import { prosConsRule } from './pros-cons.js';
import { recipeRule } from './recipe.js';
import { sourcesRule } from './sources.js';
import { statsRule } from './stats.js';
import { stepsRule } from './steps.js';
import { tableRule } from './table.js';
import { timelineRule } from './timeline.js';

/** Tried in order, on every node. */
export const RULES = {
  table: tableRule,
  code: codeRule,
  checkbox: checkboxRule,
  alert: alertRule,
  answer: answerRule,
  prosCons: prosConsRule,
  draft: draftRule,
  sources: sourcesRule,
};

/** Tried in order, on a whole list that none of those took. */
export const LIST_RULES = {
  recipe: recipeRule,
  timeline: timelineRule,
  steps: stepsRule,
  stats: statsRule,
  keyvalue: keyValueRule,
};

/** `outkit` is the fence that holds block JSON. `stepSections` and `plan` gather sections, in `../sections.ts`. */
export type RuleName = keyof typeof RULES | keyof typeof LIST_RULES | 'outkit' | 'stepSections' | 'plan';
