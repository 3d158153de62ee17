// Small grammars for programming languages.
import {
  CAPITALISED_TYPE,
  DOUBLE_QUOTED,
  grammarOf,
  HASH_COMMENT,
  LITERALS,
  NUMBER,
  SLASH_COMMENTS,
  STRINGS,
  TRIPLE_QUOTED,
  words,
  type Rule,
} from './rules.js';

const AT_NAME: Rule = [/@\w+/, 'meta'];
const DASH_COMMENT: Rule = [/--.*/, 'comment'];

export const solidity = grammarOf(
  ...SLASH_COMMENTS,
  words(
    'keyword',
    'abstract assembly break calldata catch constant constructor continue contract delete do else emit enum error event external fallback for function if immutable import indexed interface internal is library mapping memory modifier new override payable pragma private public pure receive return returns revert storage struct try unchecked using view virtual while',
  ),
  [/(?:address|bool|string|bytes\d*|u?int\d*)\b/, 'type'],
  ...LITERALS,
  CAPITALISED_TYPE,
);

export const zig = grammarOf(
  [/\/\/.*/, 'comment'],
  [/\\\\.*/, 'string'],
  [/@\w+/, 'builtin'],
  words(
    'keyword',
    'and break catch comptime const continue defer else enum errdefer error export extern fn for if inline or orelse packed pub return struct switch test try undefined union unreachable var while',
  ),
  [/(?:[iuf]\d+|[iu]size|anytype|bool|type|void)\b/, 'type'],
  ...LITERALS,
  CAPITALISED_TYPE,
);

export const wgsl = grammarOf(
  ...SLASH_COMMENTS,
  AT_NAME,
  words(
    'keyword',
    'alias break case const continue default discard else fn for if let loop return struct switch var while',
  ),
  [/(?:[iuf]\d+|vec\d\w?|mat\dx\d\w?|array|bool|sampler|texture_\w+)\b/, 'type'],
  ...LITERALS,
);

export const elixir = grammarOf(
  TRIPLE_QUOTED,
  HASH_COMMENT,
  AT_NAME,
  [/(?<!:):\w+[?!]?|\w+:(?=\s)/, 'atom'],
  words(
    'keyword',
    'after alias and case catch cond def defimpl defmacro defmodule defp defprotocol defstruct do else end fn for if import in not or quote raise receive require rescue try unless use when with',
  ),
  ...LITERALS,
  CAPITALISED_TYPE,
);

export const gdscript = grammarOf(
  TRIPLE_QUOTED,
  HASH_COMMENT,
  AT_NAME,
  [/\$[\w/]+/, 'string'],
  words(
    'keyword',
    'and as await break class class_name const continue elif else enum export extends for func if in is match not onready or pass return self signal static super var while yield',
  ),
  words('type', 'bool float int void'),
  ...LITERALS,
  CAPITALISED_TYPE,
);

export const nim = grammarOf(
  TRIPLE_QUOTED,
  HASH_COMMENT,
  words(
    'keyword',
    'and break case const continue discard echo elif else enum except for from func if import in iterator let macro method not object of or proc raise ref return template try type var when while yield',
  ),
  words('type', 'bool char float int seq string'),
  ...LITERALS,
  CAPITALISED_TYPE,
);

export const ada = grammarOf(
  DASH_COMMENT,
  words(
    'keyword',
    'and array begin body case constant declare else elsif end exception exit for function if in is loop new not of or out package private procedure raise range record return subtype task then type use when while with',
    'i',
  ),
  ...LITERALS,
);

/** Also Datalog. */
export const prolog = grammarOf(
  [/%.*/, 'comment'],
  ...SLASH_COMMENTS,
  [/[:?]-|!|is\b|\.decl\b/, 'keyword'],
  ...LITERALS,
  CAPITALISED_TYPE,
);

export const appleScript = grammarOf(
  DASH_COMMENT,
  HASH_COMMENT,
  [/\(\*/, 'comment', '*)'],
  words(
    'keyword',
    'activate and as display else end error get if in is not of on or property repeat return set tell then to try with',
  ),
  DOUBLE_QUOTED,
  NUMBER,
);

export const autoHotkey = grammarOf(
  [/(?<=^|\s);.*/, 'comment'],
  [/\/\*/, 'comment', '*/'],
  [/^\S+::/, 'def'],
  [/^#\w+/, 'meta'],
  [/%\w+%/, 'attribute'],
  words(
    'keyword',
    'and break class continue else for global if in loop msgbox not or return run send sleep static try while',
    'i',
  ),
  ...LITERALS,
);

export const pine = grammarOf(
  ...SLASH_COMMENTS,
  words('keyword', 'and else export for if import method not or switch to type var varip while'),
  words('type', 'bool color float int string'),
  ...LITERALS,
);

export const vim = grammarOf(
  [/(?<=^\s*)".*|(?<=\s)"[^"]*$/, 'comment'],
  [/<[\w-]+>/, 'atom'],
  [/(?<=^\s*:?)[a-z]+!?/i, 'keyword'],
  ...LITERALS,
);

export const awk = grammarOf(
  HASH_COMMENT,
  [/\$\w+/, 'attribute'],
  words(
    'keyword',
    'BEGIN END break continue delete do else exit for function getline if in next print printf return while',
  ),
  ...LITERALS,
);

/** For any processor, in Intel's syntax or AT&T's: the first word of a line is its instruction. */
export const assembly = grammarOf(
  [/;.*|[#@](?:\s.*|$)/, 'comment'],
  ...SLASH_COMMENTS,
  [/(?<=^\s*)[\w.$]+:|\w+(?=\s+(?:d[bwdq]|res[bwdq]|equ)\b)/i, 'def'],
  [/(?:d[bwdq]|res[bwdq]|equ)\b|(?<=(?:^|:)\s*)[.%]?[a-z][\w.]*/i, 'keyword'],
  [/[#$]?-?(?:0x[\da-f]+|\d[\da-f]*h?)\b/i, 'number'],
  [/[%$]\w+|(?:[re]?(?:[a-d]x|[sd]i|[sbi]p)|[a-d][hl]|[rxwvast]\d+[bwd]?|[xyz]mm\d+|lr|pc)\b/i, 'type'],
  ...STRINGS,
);
