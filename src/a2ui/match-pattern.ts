// Matches an agent's pattern without backtracking: all its states advance together, so time is linear in the text.
import { compilePattern, type Automaton, type State } from './compile-pattern.js';
import { isUnicode } from './parse-pattern.js';
import { MAX_PATTERN_STATES } from './limits.js';
import { A2uiError } from './error.js';

interface Meter {
  spend(work: number): void;
}

/** A step from one state to the next takes less time than a character of text takes to show. */
const STEP_WORK = 0.25;
const MAX_CACHED = 50;

class Search {
  private readonly known = new Map<Automaton, boolean[]>();

  constructor(
    private readonly characters: readonly string[],
    private readonly meter: Meter,
  ) {}

  /** For each place in the text, whether a match that began anywhere ends there. */
  endsOf(automaton: Automaton): boolean[] {
    const ends = this.known.get(automaton) ?? this.run(automaton);
    this.known.set(automaton, ends);
    return ends;
  }

  private run({ start, isBackward }: Automaton): boolean[] {
    const { length } = this.characters;
    const ends = new Array<boolean>(length + 1).fill(false);
    let reached: State[] = [];
    for (let step = 0; step <= length; step++) {
      const at = isBackward ? length - step : step;
      const character = this.characters[isBackward ? at - 1 : at];
      // A loop over a Set also visits what is added to it on the way.
      const states = new Set([start, ...reached]);
      reached = [];
      for (const state of states) {
        if (state.type === 'accept') ends[at] = true;
        else if (state.type === 'fork') state.options.forEach((option) => states.add(option));
        else if (state.type === 'character') {
          if (character !== undefined && state.test.test(character)) reached.push(state.next);
        } else if (this.holds(state, at)) states.add(state.next);
      }
      this.meter.spend(states.size * STEP_WORK);
    }
    return ends;
  }

  private holds(state: Extract<State, { type: 'edge' | 'look' }>, at: number): boolean {
    if (state.type === 'look') return this.endsOf(state.automaton)[at] !== state.isNegative;
    if (state.mark === '^') return at === 0;
    if (state.mark === '$') return at === this.characters.length;
    const isWordAt = (index: number): boolean => /\w/.test(this.characters[index] ?? '');
    return (isWordAt(at - 1) !== isWordAt(at)) === (state.mark === '\\b');
  }
}

const automata = new Map<string, Automaton>();

function automatonOf(pattern: string, meter: Meter): Automaton {
  const known = automata.get(pattern);
  if (known) return known;
  try {
    const { automaton, size } = compilePattern(pattern);
    if (automata.size >= MAX_CACHED) automata.clear();
    automata.set(pattern, automaton);
    meter.spend(size);
    return automaton;
  } catch (error) {
    if (error instanceof A2uiError) meter.spend(MAX_PATTERN_STATES * STEP_WORK);
    throw error;
  }
}

/** As `new RegExp(pattern).test(text)`. It throws an `A2uiError` at a pattern that it cannot match in linear time. */
export function matches(pattern: string, text: string, meter: Meter): boolean {
  const characters = isUnicode(pattern) ? [...text] : text.split('');
  return new Search(characters, meter).endsOf(automatonOf(pattern, meter)).includes(true);
}
