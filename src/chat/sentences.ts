import { toMarkdown } from '../blocks/index.js';
import { hasTrait } from '../blocks/registry.js';
import type { ContentBlock } from '../core/types.js';
import { plainText } from '../markdown/inline/parser.js';

/** A full stop after a digit or one letter is more often a list's number or an abbreviation. */
const SENTENCE_END = /(?:(?<!\d|\b\p{L})\.|[!?…])[*_"”')\]]*\s|[。！？\n]/gu;
/** A long block is better explored than heard. */
const MAX_BLOCK_LENGTH = 240;

const spoken = (markdown: string): string =>
  markdown
    .split('\n')
    .map((line) => plainText(line.replace(/^[\s>#|:*+-]*(\s|$)(\[[ x]\] |\[!\w+\])?|^```.*/, '').replaceAll('|', ',')))
    .join(' ')
    .trim();

/** Takes each snapshot of an answer, and gives the words that are new in whole sentences and whole blocks. */
export function createSentenceReader(): (blocks: readonly ContentBlock[], isOver: boolean) => string {
  let index = 0;
  let offset = 0;
  return (blocks, isOver) => {
    const words: string[] = [];
    const last = blocks.findLastIndex(({ component }) => !hasTrait(component, 'staysLast'));
    for (; index <= last; index++, offset = 0) {
      const block = blocks[index]!;
      const isOpen = index === last && !isOver;
      if (hasTrait(block.component, 'isProse') && 'props' in block) {
        const rest = String(block.props.content ?? '').slice(offset);
        const end = isOpen ? [...rest.matchAll(SENTENCE_END)].at(-1) : undefined;
        const length = isOpen ? (end ? end.index + end[0].length : 0) : rest.length;
        words.push(spoken(rest.slice(0, length)));
        offset += length;
      } else if (!isOpen) words.push(spoken(toMarkdown([block]).slice(0, MAX_BLOCK_LENGTH)));
      if (isOpen) break;
    }
    return words.filter(Boolean).join(' ');
  };
}
