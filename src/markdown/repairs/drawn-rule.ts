import { LINE_SIGNS } from '../markers.js';
import type { RuleRepair } from './decisions.js';

const DRAWN_LINE = new RegExp(String.raw`^[${LINE_SIGNS}]{3,}\s*$`);

/** A line of `─`, `═` or long dashes is a rule. As text it would wrap on a narrow page. */
export const drawnRule: RuleRepair = (isRule, { line }) => isRule || DRAWN_LINE.test(line);
