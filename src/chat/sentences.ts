import { toMarkdown } from '../blocks/index.js';
import { hasTrait } from '../blocks/registry.js';
import type { ContentBlock } from '../core/types.js';
import { plainText } from '../markdown/inline/parser.js';

/** A full stop after a digit or one letter is more often a list's number or an abbreviation. */
const SENTENCE_END = /(?:(?<!\d|\b\p{L})\.|[!?…])[*_"”')\]]*\s|[。！？\n]/gu;
/** A fence, or the rows of a table. */
const CODE_OR_TABLE = /^ *(`{3,})[^]*?^ *\1|(?:^ *\|.*\n?)+/gm;
/** Long code or a long table is better explored than heard. Everything else is written to be read through. */
const MAX_CODE_OR_TABLE_LENGTH = 240;

/** The markers that may open a line of markdown, or the whole of a line that opens or closes a fence. */
const LINE_MARKERS = /^[\s>#|:*+-]*(\s|$)(\[[ x]\] |\[!\w+\])?|^```.*/;

const spoken = (markdown: string): string =>
  markdown
    .split('\n')
    .map((line) => plainText(line.replace(LINE_MARKERS, '').replaceAll('|', ',')))
    .join(' ')
    .trim();

function beginningOf(text: string): string {
  if (text.length <= MAX_CODE_OR_TABLE_LENGTH) return text;
  return `${text.slice(0, MAX_CODE_OR_TABLE_LENGTH).replace(/\s\S*$/, '')}…\n`;
}

function wholeSentencesOf(text: string): string {
  const end = [...text.matchAll(SENTENCE_END)].at(-1);
  return end ? text.slice(0, end.index + end[0].length) : '';
}

/** Takes each snapshot of an answer, and gives the words that are new in whole sentences and whole blocks. */
export function createSentenceReader(): (blocks: readonly ContentBlock[], isOver: boolean) => string {
  let finishedBlocks = 0;
  /** How much of the next block's prose has been given. */
  let offset = 0;

  function newWordsOf(block: ContentBlock, isOpen: boolean): string {
    if (block.type !== 'component' || !hasTrait(block.component, 'isProse')) {
      return isOpen ? '' : toMarkdown([block]).replace(CODE_OR_TABLE, beginningOf);
    }
    const rest = String(block.props.content ?? '').slice(offset);
    const words = isOpen ? wholeSentencesOf(rest) : rest;
    offset += words.length;
    return words;
  }

  return (blocks, isOver) => {
    const count = blocks.findLastIndex(({ component }) => !hasTrait(component, 'staysLast')) + 1;
    const words: string[] = [];
    for (const block of blocks.slice(finishedBlocks, count)) {
      const isOpen = finishedBlocks === count - 1 && !isOver;
      words.push(spoken(newWordsOf(block, isOpen)));
      if (isOpen) break;
      finishedBlocks++;
      offset = 0;
    }
    return words.filter(Boolean).join(' ');
  };
}
