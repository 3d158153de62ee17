import type { HeadingRepair } from './decisions.js';

/** After a paragraph, an indented line with one `#` is a comment in code that has no fence. */
export const commentInCode: HeadingRepair = (level, { indent, followsParagraph }) =>
  level === 1 && indent > 0 && followsParagraph ? 0 : level;
