import { limitError, OutkitError } from './errors.js';
import type { Props } from './types.js';
import { excerpt } from './values.js';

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

const BETWEEN = 0;
const STRING = 1;
const ESCAPE = 2;
const WORD = 3;
const QUOTE = 34;
const BACKSLASH = 92;
const FIGURE = /^[-+]?\p{Sc}?[\d.,]*$/u;

function put(container: unknown[] | Props, key: string | undefined, value: unknown): void {
  if (Array.isArray(container)) container.push(value);
  else if (key === '__proto__') {
    Object.defineProperty(container, key, { value, enumerable: true, writable: true, configurable: true });
  } else if (key !== undefined) container[key] = value;
}

function valueOfWord(word: string): unknown {
  if (!Number.isNaN(+word)) return +word;
  if (/^(true|false)$/i.test(word)) return word.length === 4;
  return /^(null|none|nan|undefined)$/i.test(word) ? null : undefined;
}

/**
 * Reads JSON that is cut anywhere, looking at each character once. It forgives what models get
 * wrong: missing and extra commas, bare keys, raw control characters and unknown escapes in
 * strings, and words (such as a code fence) between top-level values.
 *
 * `onValue` gets every finished value, while `stack` holds that value's parents.
 */
export function createJsonReader(onValue: (value: unknown) => void, maxDepth = 128): JsonReader {
  const stack: JsonFrame[] = [];
  let frame: JsonFrame | undefined;
  let mode = BETWEEN;
  let token = '';
  let escape = '';
  let endsInHalfPair = false;
  let awaitsColon = false;

  const awaitsKey = (): boolean => !!frame && frame.key === undefined && !Array.isArray(frame.value);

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
    if (!awaitsKey()) return finish(mode === WORD ? valueOfWord(token) : token);
    frame!.key = token;
    awaitsColon = true;
    mode = BETWEEN;
  }

  function append(piece: string): void {
    if (!piece) return;
    token += piece;
    endsInHalfPair = piece.charCodeAt(piece.length - 1) >> 10 === 0x36;
  }

  /** Returns false if `char` shows that this is no escape, and so belongs to the string. */
  function readEscape(char: string): boolean {
    const fits = escape ? /[\da-f]/i.test(char) : '"\\/bfnrtu'.includes(char);
    if (fits) escape += char;
    if (fits && escape[0] === 'u' && escape.length < 5) return true;
    append(fits ? (JSON.parse(`"\\${escape}"`) as string) : char === "'" && !escape ? '' : `\\${escape}`);
    escape = '';
    mode = STRING;
    return fits;
  }

  function readBetween(char: string): void {
    if (char <= ' ') return;
    if (awaitsColon) {
      awaitsColon = false;
      if (char !== ':') reject(frame!.key + char);
    } else if (char === '{' || char === '[') {
      if (awaitsKey()) reject(char);
      if (stack.length >= maxDepth) throw limitError('maxDepth', maxDepth);
      stack.push((frame = { value: char === '[' ? [] : {}, key: undefined }));
    } else if (char === '}' || char === ']') {
      if (!frame || Array.isArray(frame.value) !== (char === ']')) return reject(char);
      const { value } = stack.pop()!;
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
          const from = at;
          let code = 0;
          while (at < text.length && (code = text.charCodeAt(at)) !== QUOTE && code !== BACKSLASH) at++;
          append(text.slice(from, at));
          if (code === QUOTE) finishToken();
          else if (code === BACKSLASH) mode = ESCAPE;
          continue;
        }
        const char = text[at]!;
        if (mode === BETWEEN) readBetween(char);
        else if (mode === ESCAPE) at -= readEscape(char) ? 0 : 1;
        else if (char > ' ' && !',:[]{}"'.includes(char)) token += char;
        else {
          finishToken();
          readBetween(char);
        }
      }
    },

    partial(depth, wholeOnly) {
      const inString = (mode === STRING || mode === ESCAPE) && !wholeOnly?.test(frame?.key ?? '');
      let child: unknown = inString ? (endsInHalfPair ? token.slice(0, -1) : token) : undefined;
      if (child && wholeOnly && token.length < 20 && FIGURE.test(token)) child = '';
      for (let level = stack.length - 1; level >= depth; level--) {
        const { value, key } = stack[level]!;
        const copy = Array.isArray(value) ? value.slice() : { ...value };
        if (child !== undefined) put(copy, key, child);
        child = copy;
      }
      return child;
    },
  };
}
