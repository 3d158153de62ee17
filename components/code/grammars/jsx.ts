// JavaScript and TypeScript with JSX. Models name React code after either, so every fence in them is read this way.
import { javascript as plainJavascript, typescript as plainTypescript } from '@codemirror/legacy-modes/mode/javascript';
import { StringStream, type StreamParser } from '@codemirror/streamparser';
import { copyState, INDENT_UNIT, startState, TAB_SIZE, type Grammar } from './grammar.js';

interface ScriptLevel {
  kind: 'script';
  state: unknown;
  openBraces: number;
}

/** Where the reader is: in script, inside the angle brackets of a tag, or between an element's tags. */
type Level = ScriptLevel | { kind: 'tag' | 'closingTag' | 'children' };

/** A `<` where a value may start, which opens neither a comparison nor the type parameters `<T,>`, `<T extends` or `<T>(`. */
const ELEMENT = /(?<=(?:^|[(,=?:[{]|=>|&&|\|\||\breturn)\s*)<(?:>|(?!\w+(?:,|\s+extends\b|>\())[a-z])/iy;

function startsElement(stream: StringStream): boolean {
  ELEMENT.lastIndex = stream.pos;
  return stream.peek() === '<' && ELEMENT.test(stream.string);
}

function readTagName(stream: StringStream, levels: Level[]): string {
  levels.push({ kind: stream.match('</', false) ? 'closingTag' : 'tag' });
  stream.match(/^<\/?[\w.:-]*/);
  return 'tag';
}

function readInTag(stream: StringStream, levels: Level[]): string | null {
  const end = stream.match(/^\/?>/) && stream.current();
  if (end) {
    const isClosing = levels.pop()?.kind === 'closingTag';
    if (isClosing) levels.pop();
    else if (end === '>') levels.push({ kind: 'children' });
    return 'tag';
  }
  if (stream.match(/^(?:"[^"]*"?|'[^']*'?)/)) return 'string';
  if (stream.match(/^[\w:-]+/)) return 'attribute';
  stream.next();
  return null;
}

function withJsx(script: Grammar): Grammar {
  const newScript = (): ScriptLevel => ({ kind: 'script', state: startState(script), openBraces: 0 });

  function readScript(stream: StringStream, levels: Level[], level: ScriptLevel): string | null {
    if (startsElement(stream) && !isInText(level.state)) {
      // The script's grammar expects a value here, and a number stands in for the element.
      script.token(new StringStream('0', TAB_SIZE, INDENT_UNIT), level.state);
      return readTagName(stream, levels);
    }
    const style = script.token(stream, level.state);
    const brace = style || levels.length === 1 ? '' : stream.current();
    if (brace === '{') level.openBraces++;
    if (brace === '}') level.openBraces--;
    if (level.openBraces < 0) levels.pop();
    return style;
  }

  /** Whether a comment, a string or a template is open, where a `<` is only a character. */
  function isInText(state: unknown): boolean {
    return script.token(new StringStream('0', TAB_SIZE, INDENT_UNIT), copyState(script, state)) !== 'number';
  }

  const grammar: StreamParser<Level[]> = {
    startState: () => [newScript()],
    copyState: (levels) =>
      levels.map((level) => (level.kind === 'script' ? { ...level, state: copyState(script, level.state) } : level)),
    token(stream, levels) {
      const level = levels.at(-1);
      if (level?.kind === 'script') return readScript(stream, levels, level);
      if (stream.eat('{')) {
        levels.push(newScript());
        return null;
      }
      if (level?.kind !== 'children') return readInTag(stream, levels);
      return stream.eatWhile(/[^<{]/) ? null : readTagName(stream, levels);
    },
  };
  return grammar;
}

export const javascript = withJsx(plainJavascript);
export const typescript = withJsx(plainTypescript);
