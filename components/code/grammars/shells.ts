import { shell as plainShell } from '@codemirror/legacy-modes/mode/shell';
import { embed } from './embed.js';
import type { Grammar } from './grammar.js';
import { grammarOf, NUMBER, STRINGS, words } from './rules.js';

/** A word where a command stands: first on its line, or after a prompt, a pipe, a separator or `sudo`. */
const COMMAND = /(?<=(?:^\$?|[|;&]|\bsudo|\bthen|\bdo)\s*)(?<![\w-])(?:\.\/|[a-z])[\w./+-]*(?=\s|$)/iy;

/** CodeMirror's mode knows a few commands by name, so `pip install x` would have no colour. This one knows their place. */
export const shell: Grammar = {
  ...plainShell,
  token(stream, state) {
    const style = plainShell.token(stream, state);
    if (style && style !== 'builtin') return style;
    COMMAND.lastIndex = stream.start;
    if (!COMMAND.test(stream.string)) return null;
    stream.pos = COMMAND.lastIndex;
    return 'builtin';
  },
};

/** `$ `, `user@host:~$ `, `(venv) $ `, `PS C:\> ` and the like. */
const PROMPT = /^(?:\(\S+\) )?(?:[$#%>\u276f]|\[?\S+@[^$#%]*[$#%]|(?:PS )?[A-Z]:\\[^>]*>|PS>) ?/g;

const commandLine = grammarOf(
  [/(?<=\s)#.*/, 'comment'],
  [/(?<=(?:[$#%>\u276f|;&]|\bsudo) ?)[a-z.][\w./+-]*/i, 'builtin'],
  [/(?<=\s)--?[\w-]+/, 'attribute'],
  ...STRINGS,
);

const output = grammarOf([/^\s*(?:error|fatal)\b.*/i, 'deleted'], ...STRINGS, [/\d+(?:\.\d+)*\b/, 'number']);

/** A terminal's transcript. What follows a prompt on its line is a command, and the other lines are output. */
export const session = embed(output, [{ opens: PROMPT, closes: /^/g, grammar: commandLine }]);

export const batch = grammarOf(
  [/(?<=^\s*@?)(?:rem\b|::).*/i, 'comment'],
  [/(?<=^\s*):\w+/, 'def'],
  [/%%~?\w+|%~\w+|%\d|%[^%\s]+%|![^!\s]+!/, 'attribute'],
  [/"[^"]*"?/, 'string'],
  words(
    'keyword',
    'call defined do echo else endlocal equ errorlevel exist exit for geq goto gtr if in leq lss neq not pause set setlocal',
    'i',
  ),
  [/(?<=(?:^|[|&])\s*)[a-z][\w.-]*/i, 'builtin'],
  [/(?<=\s)\/[\w?]+/, 'attribute'],
  NUMBER,
);
