// One language inside another, such as a script in a page.
import type { StreamParser, StringStream } from '@codemirror/streamparser';
import { copyState, INDENT_UNIT, startState, type Grammar } from './grammar.js';

/** Both patterns need the flag `g`. What they match is coloured as a delimiter, and may be empty. */
export interface Region {
  opens: RegExp;
  closes: RegExp;
  grammar: Grammar;
}

interface State {
  outer: unknown;
  inner?: { region: Omit<Region, 'opens'>; state: unknown };
}

function search(pattern: RegExp, stream: StringStream): RegExpExecArray | null {
  pattern.lastIndex = stream.pos;
  return pattern.exec(stream.string);
}

/** Reads a token as if the line ended at `end`. */
function tokenBefore(end: number | undefined, stream: StringStream, grammar: Grammar, state: unknown): string | null {
  const line = stream.string;
  stream.string = line.slice(0, end);
  const style = grammar.token(stream, state);
  stream.string = line;
  return style;
}

function nextOpening(regions: Region[], stream: StringStream): { region: Region; match: RegExpExecArray } | undefined {
  let next;
  for (const region of regions) {
    const match = search(region.opens, stream);
    if (match && (!next || match.index < next.match.index)) next = { region, match };
  }
  return next;
}

const enter = (region: Omit<Region, 'opens'>): State['inner'] => ({ region, state: startState(region.grammar) });

/** `outer`, with each of `regions` in its own grammar. With `first`, the code starts inside that region. */
export function embed(outer: Grammar, regions: Region[], first?: Omit<Region, 'opens'>): Grammar {
  const grammar: StreamParser<State> = {
    startState: () => ({ outer: startState(outer), inner: first && enter(first) }),
    copyState: ({ outer: outerState, inner }) => ({
      outer: copyState(outer, outerState),
      inner: inner && { region: inner.region, state: copyState(inner.region.grammar, inner.state) },
    }),
    blankLine: ({ inner }) => inner?.region.grammar.blankLine?.(inner.state, INDENT_UNIT),
    token(stream, state) {
      const { inner } = state;
      if (inner) {
        const closing = search(inner.region.closes, stream);
        if (closing?.index !== stream.pos)
          return tokenBefore(closing?.index, stream, inner.region.grammar, inner.state);
        state.inner = undefined;
        stream.pos += closing[0].length;
        return 'meta';
      }

      const opening = nextOpening(regions, stream);
      if (opening?.match.index === stream.pos) {
        state.inner = enter(opening.region);
        stream.pos += opening.match[0].length;
        return 'meta';
      }
      const style = tokenBefore(opening?.match.index, stream, outer, state.outer);
      // No further token is read at the end of a line, so a region that opens there is entered at once.
      if (stream.eol() && opening) state.inner = enter(opening.region);
      return style;
    },
  };
  return grammar;
}
