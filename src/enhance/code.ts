import { parseFenceInfo } from '../markdown/fence-info.js';
import { promote, type Rule } from './rule.js';

export const codeRule: Rule = (node) => {
  if (node.type !== 'code' || node.info === undefined || node.info === 'math') return;
  return promote(node, 'code', { code: node.code, ...parseFenceInfo(node.info) });
};
