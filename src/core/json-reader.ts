import { limitError, OutkitError } from './errors.js';
import { excerpt, type Props } from './values.js';

/** An array or object that has not closed yet, and the key whose value is being read. */
export interface JsonFrame {
  value: unknown[] | Props;
  key?: string;
}

export interface JsonReader {
  /** The open containers, outermost first. */
  readonly stack: readonly JsonFrame[];
  write(text: string): void;
  /**
   * The open value at `depth` as far as it has come. Only the open path is copied. Half a number,
   * word or escape is left out. With `wholeOnly`, so is half a string whose key matches it or that is a number so far.
   */
  partial(depth: number, wholeOnly?: RegExp): unknown;
}

// What the reader is in: between values, in a string, after a backslash in one, or in a number or bare word.
const BETWEEN = 0;
const STRING = 1;
const ESCAPE = 2;
const WORD = 3;

const QUOTE = 34;
const BACKSLASH = 92;
/** A string that may be the start of a number, such as `$1,2`, which would show a wrong amount. */
const FIGURE = /^[-+]?\p{Sc}?[\d.,]*$/u;
const MAX_FIGURE_LENGTH = 20;
const DEFAULT_MAX_DEPTH = 128;

const isHighSurrogate = (code: number): boolean => code >= 0xd800 && code <= 0xdbff;

function put(container: unknown[] | Props, key: string | undefined, value: unknown): void {
  if (Array.isArray(container)) container.push(value);
  else if (key === '__proto__') {
    // Assigning this key would change the object's prototype.
    Object.defineProperty(container, key, { value, enumerable: true, writable: true, configurable: true });
  } else if (key !== undefined) container[key] = value;
}

function valueOfWord(word: string): unknown {
  if (!Number.isNaN(+word)) return +word;
  if (/^(true|false)$/i.test(word)) return word.toLowerCase() === 'true';
  return /^(null|none|nan|undefined)$/i.test(word) ? null : undefined;
}

/**
 * Reads JSON that is cut anywhere, looking at each character once. It forgives what models get
 * wrong: missing and extra commas, bare keys, raw control characters and unknown escapes in
 * strings, and words (such as a code fence) between top-level values.
 *
 * `onValue` gets every finished value, while `stack` holds that value's parents.
 */
export function createJsonReader(onValue: (value: unknown) => void, maxDepth = DEFAULT_MAX_DEPTH): JsonReader {
  const stack: JsonFrame[] = [];
  let frame: JsonFrame | undefined;
  let mode = BETWEEN;
  let token = '';
  let escape = '';
  let endsInHalfPair = false;
  let awaitsColon = false;

  const awaitsKey = (): boolean => !!frame && frame.key === undefined && !Array.isArray(frame.value);

  /** Between top-level values anything is allowed, so there this does nothing. */
  function reject(found: string): void {
    if (frame) throw new OutkitError('parse', `The JSON is invalid at ${excerpt(found)}. Ask for the answer again.`);
  }

  function finish(value: unknown): void {
    mode = BETWEEN;
    if (value === undefined) return reject(token);
    onValue(value);
    if (!frame) return;
    put(frame.value, frame.key, value);
    frame.key = undefined;
  }

  function finishToken(): void {
    // Reading a character makes the engine join the pieces, which would else stay in memory as a tree of strings.
    token.charCodeAt(0);
    if (!frame || !awaitsKey()) return finish(mode === WORD ? valueOfWord(token) : token);
    frame.key = token;
    awaitsColon = true;
    mode = BETWEEN;
  }

  function append(piece: string): void {
    if (!piece) return;
    token += piece;
    endsInHalfPair = isHighSurrogate(piece.charCodeAt(piece.length - 1));
  }

  /** Returns false if `char` shows that this is no escape, and so belongs to the string. */
  function readEscape(char: string): boolean {
    const fits = escape ? /[\da-f]/i.test(char) : '"\\/bfnrtu'.includes(char);
    if (fits) escape += char;
    if (fits && escape[0] === 'u' && escape.length < 'u0000'.length) return true;
    const isEscapedApostrophe = char === "'" && !escape;
    if (fits) append(String(JSON.parse(`"\\${escape}"`)));
    else if (!isEscapedApostrophe) append(`\\${escape}`);
    escape = '';
    mode = STRING;
    return fits;
  }

  /** Reads a string up to its next quote or backslash, and gives the place of that, or the end of `text`. */
  function readString(text: string, from: number): number {
    for (let at = from; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (code !== QUOTE && code !== BACKSLASH) continue;
      append(text.slice(from, at));
      if (code === QUOTE) finishToken();
      else mode = ESCAPE;
      return at;
    }
    append(text.slice(from));
    return text.length;
  }

  /** As much of the string that is being read as can show. */
  function partialString(wholeOnly?: RegExp): string | undefined {
    if ((mode !== STRING && mode !== ESCAPE) || wholeOnly?.test(frame?.key ?? '')) return;
    if (wholeOnly && token.length < MAX_FIGURE_LENGTH && FIGURE.test(token)) return '';
    return endsInHalfPair ? token.slice(0, -1) : token;
  }

  function readBetween(char: string): void {
    if (char <= ' ') return;
    if (awaitsColon) {
      awaitsColon = false;
      if (char !== ':') reject(`${frame?.key}${char}`);
    } else if (char === '{' || char === '[') {
      if (awaitsKey()) reject(char);
      if (stack.length >= maxDepth) throw limitError('maxDepth', maxDepth);
      frame = { value: char === '[' ? [] : {}, key: undefined };
      stack.push(frame);
    } else if (char === '}' || char === ']') {
      if (!frame || Array.isArray(frame.value) !== (char === ']')) return reject(char);
      const { value } = frame;
      stack.pop();
      frame = stack.at(-1);
      finish(value);
    } else if (char === ',') {
      if (frame?.key !== undefined) reject(`${frame.key}:,`);
    } else {
      mode = char === '"' ? STRING : WORD;
      token = mode === WORD ? char : '';
      endsInHalfPair = false;
    }
  }

  return {
    stack,

    write(text) {
      for (let at = 0; at < text.length; at++) {
        if (mode === STRING) {
          at = readString(text, at);
          continue;
        }
        const char = text.charAt(at);
        if (mode === BETWEEN) readBetween(char);
        else if (mode === ESCAPE) {
          // A character that is no part of an escape is read again, as part of the string.
          if (!readEscape(char)) at--;
        } else if (char > ' ' && !',:[]{}"'.includes(char)) token += char;
        else {
          finishToken();
          readBetween(char);
        }
      }
    },

    partial(depth, wholeOnly) {
      let child: unknown = partialString(wholeOnly);
      for (const { value, key } of stack.slice(depth).reverse()) {
        const copy = Array.isArray(value) ? value.slice() : { ...value };
        if (child !== undefined) put(copy, key, child);
        child = copy;
      }
      return child;
    },
  };
}
