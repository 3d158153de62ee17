// A pattern as an automaton, by Thompson's construction.
import { MAX_PATTERN_STATES } from './limits.js';
import { parsePattern, patternError, type Term } from './parse-pattern.js';

export type State =
  | { type: 'accept' }
  | { type: 'fork'; options: State[] }
  | { type: 'character'; test: RegExp; next: State }
  | { type: 'edge'; mark: string; next: State }
  | { type: 'look'; automaton: Automaton; isNegative: boolean; next: State };

export interface Automaton {
  start: State;
  /** It reads the text from its end. One such pass finds every place where a lookahead holds. */
  isBackward: boolean;
}

export function compilePattern(pattern: string): { automaton: Automaton; size: number } {
  let size = 0;

  const automatonOf = (term: Term, isBackward: boolean): Automaton => ({
    start: stateOf(term, { type: 'accept' }, isBackward),
    isBackward,
  });

  /** The state from which a match of `term` leads to `next`. */
  function stateOf(term: Term, next: State, isBackward: boolean): State {
    if (++size > MAX_PATTERN_STATES) throw patternError(pattern, 'it is too large');
    const before = (after: State, each: Term): State => stateOf(each, after, isBackward);
    switch (term.type) {
      case 'character':
      case 'edge':
        return { ...term, next };
      case 'look':
        return { type: 'look', automaton: automatonOf(term.body, !term.isBehind), isNegative: term.isNegative, next };
      case 'sequence':
        return isBackward ? term.terms.reduce(before, next) : term.terms.reduceRight(before, next);
      case 'choice':
        return { type: 'fork', options: term.terms.map((each) => before(next, each)) };
      case 'repeat': {
        const { body, min, max } = term;
        let state = next;
        if (max === Infinity) {
          state = { type: 'fork', options: [next] };
          state.options.push(before(state, body));
        } else {
          for (let count = min; count < max; count++) state = { type: 'fork', options: [next, before(state, body)] };
        }
        for (let count = 0; count < min; count++) state = before(state, body);
        return state;
      }
    }
  }

  return { automaton: automatonOf(parsePattern(pattern), false), size };
}
