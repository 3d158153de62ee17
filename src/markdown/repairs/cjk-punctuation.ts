import type { FlankingRepair } from './decisions.js';

/** Chinese, Japanese and Korean letters, and their full-width punctuation. */
const CJK = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\u3000-\u303f\uff00-\uffef]/u;
const VISIBLE = /\S/;

/**
 * `**截止日期（周五）**之前` is bold. CommonMark wants a space outside a mark that has punctuation
 * inside it, but CJK text has no spaces.
 */
export const cjkPunctuation: FlankingRepair = (flanking, { text, before, after }) => {
  if (text.startsWith('_') || !CJK.test(before + after)) return flanking;
  return { mayOpen: VISIBLE.test(after), mayClose: VISIBLE.test(before) };
};
