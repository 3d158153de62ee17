import { parseFenceInfo } from '../../markdown/fence-info.js';
import { promote, type Rule } from './rule.js';

/** Fenced code. Indented code and display math stay in the prose. */
export const codeRule: Rule = (node) => {
  if (node.type !== 'code' || node.info === undefined || node.info === 'math') return undefined;
  return promote([node], 'code', { code: node.code, ...parseFenceInfo(node.info) });
};
