import { CodeTracker } from './code-tracker.js';
import { ANSWER_CLOSERS, ANSWER_OPENERS, LONE_CLOSERS, THOUGHT_MARKERS } from './thought-markers.js';

export interface ThinkListener {
  onText(text: string): void;
  onReasoning(text: string): void;
  /** Whether the text that it has been given stops inside a JSON value, where a closing marker is data. */
  isInsideJson?(): boolean;
  /** A thought has ended that no marker began, so all the text so far was reasoning. */
  onLoneCloser?(): void;
}

const OPENERS = Object.keys(THOUGHT_MARKERS);
const CONTROL_TOKENS = [...ANSWER_OPENERS, ...ANSWER_CLOSERS];
/** A tag with attributes opens no thought, and so its end closes none. */
const TAGS_WITH_ATTRIBUTES = ['<think ', '<thinking ', '<thought '];
const ALL_MARKERS = [...OPENERS, ...Object.values(THOUGHT_MARKERS).flat(), ...CONTROL_TOKENS, ...TAGS_WITH_ATTRIBUTES];
const LONGEST_MARKER = Math.max(...ALL_MARKERS.map(({ length }) => length));
const FIRST_CHARS = new Set(ALL_MARKERS.map((marker) => marker.charAt(0)));
const BRACKETED_OPENER = '[think]';
/** A thought ends with its sentence. In the middle of one, a closing marker is being spoken of. */
const ENDS_SENTENCE = /[.!?…。！？]/;

/** The one of `markers` that stands at `at`, or `half` if the text ends in what may become one. */
function markerAt(text: string, at: number, markers: readonly string[]): string | undefined {
  const ahead = text.slice(at, at + LONGEST_MARKER).toLowerCase();
  const whole = markers.find((marker) => ahead.startsWith(marker));
  if (whole === BRACKETED_OPENER) {
    // It may be the label of a link, or a word in brackets, which only the next character tells.
    const next = ahead.charAt(whole.length);
    if (!next) return 'half';
    const isWordInBrackets = next === ' ' && !text.startsWith(whole.toUpperCase(), at);
    if ('([:'.includes(next) || isWordInBrackets) return undefined;
  }
  return whole ?? (markers.some((marker) => marker.startsWith(ahead)) ? 'half' : undefined);
}

/**
 * Parts a model's thoughts from its answer, in text that is cut anywhere. A marker opens a thought only at the start
 * of a line, and counts nowhere in code, so an answer can still speak of one.
 */
export class ThinkSplitter {
  /** The end of the text so far, which may be the start of a marker. */
  private held = '';
  private code = new CodeTracker();
  private previousChar = '';
  private hasThought: boolean;
  private hasAnswer = false;
  /** The text has named an opening marker without using it, so it may well name the closing one too. */
  private speaksOfMarkers = false;
  private usesControlTokens = false;

  constructor(
    private readonly listener: ThinkListener,
    /** The marker that opened the thought in which the text stands, or the empty string. */
    public openThought = '',
  ) {
    this.hasThought = !!openThought;
  }

  get isHoldingBack(): boolean {
    return this.held !== '';
  }

  write(chunk: string): void {
    const text = this.held + chunk;
    this.held = '';
    let from = 0;
    for (let at = 0; at < text.length; at++) {
      const char = text.charAt(at);
      const marker = FIRST_CHARS.has(char)
        ? markerAt(text, at, THOUGHT_MARKERS[this.openThought] ?? ALL_MARKERS)
        : undefined;
      if (marker === 'half') {
        this.held = text.slice(at);
        break;
      }
      if (marker) {
        this.pass(text.slice(from, at));
        from = at;
      }
      if (marker && this.isInUse(marker)) {
        this.obey(marker);
        from = at + marker.length;
        at = from - 1;
      } else {
        if (marker) this.speaksOfMarkers = true;
        this.code.follow(char);
        this.previousChar = char;
        this.hasAnswer ||= !this.openThought && char > ' ';
      }
    }
    this.pass(text.slice(from, text.length - this.held.length));
  }

  /** Gives up what was held back as the possible start of a marker. */
  flush(): void {
    const { held } = this;
    this.held = '';
    this.pass(held);
  }

  /** Whether a marker does its work here, rather than being spoken of. */
  private isInUse(marker: string): boolean {
    const { code } = this;
    if (this.openThought) return true;
    if (code.isInCode(marker.charAt(0))) return false;
    // Prose has words in brackets too, so that marker counts only before the answer has begun.
    if (OPENERS.includes(marker)) return marker === BRACKETED_OPENER ? !this.hasAnswer : code.isAtLineStart;
    if (CONTROL_TOKENS.includes(marker))
      return this.usesControlTokens || (!this.hasAnswer && ANSWER_OPENERS.includes(marker));
    if (!LONE_CLOSERS.includes(marker) || this.speaksOfMarkers || code.isIndented || this.listener.isInsideJson?.())
      return false;
    return code.isAtLineStart || ENDS_SENTENCE.test(this.previousChar);
  }

  private obey(marker: string): void {
    const isControlToken = CONTROL_TOKENS.includes(marker);
    if (this.openThought) this.openThought = '';
    else if (OPENERS.includes(marker)) {
      this.openThought = marker;
      // It parts this thought from one just before it.
      this.listener.onReasoning('\n\n');
    } else if (!isControlToken && !this.hasThought) this.listener.onLoneCloser?.();
    this.hasThought ||= !isControlToken;
    this.usesControlTokens ||= marker.startsWith('<|');
    // What follows a marker starts afresh, as on a new line.
    this.code = new CodeTracker();
  }

  private pass(text: string): void {
    if (!text) return;
    if (this.openThought) this.listener.onReasoning(text);
    else this.listener.onText(text);
  }
}

/** A whole text without the thoughts in it. */
export function withoutThoughts(text: string): string {
  let answer = '';
  const splitter = new ThinkSplitter({
    onText(piece) {
      answer += piece;
    },
    onReasoning() {},
    onLoneCloser() {
      answer = '';
    },
  });
  splitter.write(text);
  splitter.flush();
  return answer;
}
