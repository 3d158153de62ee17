import { createLineSplitter } from '../core/lines.js';
import { addLine } from './block-grammar.js';
import type { BlockNode, Ending } from './nodes.js';
import { childrenOf, closeTo, createStack, fork, top, type Stack } from './open-blocks.js';
import { beforeFirstPipe, splitHeader } from './table-row.js';

export interface BlockParser {
  write(text: string): void;
  /** The top-level nodes so far. It changes nothing, so more can be written after any ending. */
  snapshot(ending: Ending): BlockNode[];
  /** How many top-level nodes are final, and so are the same objects in every later snapshot. */
  finished(): number;
}

/** How much of an unfinished line is examined for markers. The rest is only ever appended. */
const HEAD_LENGTH = 4096;
/** Markers alone, perhaps with the start of a task box, a definition or a callout's tag. */
const UNDECIDED = /^[\s>*+\-_=#`~|:\d.)$\\]*(\[[^\]]*(\](\s*|:.*))?)?$/;
/** Between pipes in a line that does not start with one, this makes it prose. */
const LONGER_THAN_A_LABEL = /(^|\|)[^|]{40}/;
const MAY_CLOSE_FENCE = /^[\s>`~]*$/;

const inFence = (stack: Stack): boolean => top(stack).node.type === 'code' && !!top(stack).marker;

/** As much of an unfinished line as can show without changing its meaning later. */
function decidedPart(stack: Stack, line: string): string {
  if (inFence(stack)) return MAY_CLOSE_FENCE.test(line) ? '' : line;
  if (top(stack).node.type === 'table') {
    if (!line.includes('|')) return '';
    // Half a word in a cell may be half a number.
    line = line.slice(0, Math.max(line.lastIndexOf(' '), line.lastIndexOf('|')) + 1);
  }
  return UNDECIDED.test(line) ? '' : line;
}

/** Hides a paragraph's last line from its first pipe on, because the next line may make it a table's header. */
function hidePossibleHeader(stack: Stack): void {
  const { node, lastLine = '', before } = top(stack);
  if (node.type !== 'paragraph' || lastLine.length >= HEAD_LENGTH) return;
  const shown = beforeFirstPipe(lastLine);
  if (shown === lastLine || (shown && LONGER_THAN_A_LABEL.test(lastLine))) return;
  if (!shown && !before) stack.pop();
  else if (!shown) Object.assign(node, before);
  else {
    node.text = (before ? `${before.text}\n` : '') + shown.trimStart();
    node.source = (before ? `${before.source}\n` : '') + shown;
  }
}

function whileOpen(committed: Stack, head: string, tail: string): Stack {
  let stack = fork(committed);
  const line = tail ? head : decidedPart(committed, head);
  if (line) addLine(stack, line, true);
  const block = top(stack);
  const { node } = block;
  // An opening fence waits for the end of its line, or half a language would show.
  if (line && inFence(stack) && block.breaks === undefined) stack = fork(committed);
  else if (tail && (node.type === 'paragraph' || node.type === 'code')) {
    if (node.type === 'code') node.code += tail;
    else node.text += tail;
    for (const each of stack) each.node.source += tail;
    return stack;
  } else if (tail) addLine((stack = fork(committed)), head + tail, true);
  hidePossibleHeader(stack);
  return stack;
}

function whenCut(committed: Stack, line: string): Stack {
  const stack = fork(committed);
  if (inFence(stack) ? !MAY_CLOSE_FENCE.test(line) : /[^\s>*+\-_=#`~|:[\]]/.test(line)) addLine(stack, line, true);
  const { node, lastLine = '' } = top(stack);
  if (stack.length === 2 && node.type === 'paragraph' && lastLine[0] === '|') {
    addLine(stack, '|-'.repeat(splitHeader(lastLine).length));
  }
  return stack;
}

/**
 * Parses markdown's block structure as it arrives. Each whole line is read once; an unfinished one
 * is tried on a copy of the open path when a snapshot is asked for.
 */
export function createBlockParser(): BlockParser {
  const committed = createStack();
  let head = '';
  let tail = '';
  return {
    write: createLineSplitter((piece, endsLine) => {
      const room = HEAD_LENGTH - head.length;
      head += piece.slice(0, room);
      tail += piece.slice(room);
      if (!endsLine) return;
      addLine(committed, head + tail);
      head = tail = '';
    }),

    snapshot(ending) {
      let stack: Stack;
      if (ending === 'whole') {
        stack = fork(committed);
        if (head) addLine(stack, head + tail);
      } else {
        stack = ending === 'open' ? whileOpen(committed, head, tail) : whenCut(committed, head + tail);
        for (const block of stack) block.node.open = true;
      }
      closeTo(stack, 1);
      return childrenOf(top(stack))!;
    },

    finished: () => childrenOf(committed[0]!)!.length,
  };
}
