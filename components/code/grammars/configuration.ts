// Small grammars for files that configure or build.
import {
  CALL,
  CAPITALISED_TYPE,
  DOUBLE_QUOTED,
  grammarOf,
  HASH_COMMENT,
  LITERALS,
  NUMBER,
  SLASH_COMMENTS,
  STRINGS,
  words,
  type Rule,
} from './rules.js';

const ASSIGNED_NAME: Rule = [/[\w.-]+(?=\s*=(?!=))/, 'property'];

/** Also `.env`, `.properties` and systemd's units. */
export const ini = grammarOf(
  [/(?<=^|\s)[#;].*/, 'comment'],
  [/(?<=^\s*)\[.*\]/, 'header'],
  [/^export\b/, 'keyword'],
  [/(?<=^\s*|^export )[^\s=:][^=:]*(?=[=:])/, 'property'],
  [/\$\{[^}]*\}|\$\w+/, 'attribute'],
  [/(?<=[=:]\s*)(?:-?[\d.]+|true|false|yes|no|on|off)(?=\s|$)/i, 'number'],
  ...STRINGS,
);

export const hcl = grammarOf(
  HASH_COMMENT,
  ...SLASH_COMMENTS,
  ASSIGNED_NAME,
  [/(?<=^\s*)[\w-]+(?=(?:\s+"[^"]*")*\s*\{)/, 'keyword'],
  words('keyword', 'for in if'),
  words('type', 'string number bool list map set object any'),
  ...LITERALS,
);

export const nix = grammarOf(
  HASH_COMMENT,
  [/\/\*/, 'comment', '*/'],
  [/''/, 'string', "''"],
  ASSIGNED_NAME,
  words('keyword', 'assert else if import in inherit let or rec then with'),
  ...LITERALS,
);

export const makefile = grammarOf(
  HASH_COMMENT,
  [/\$[({][\w.-]+[)}]?|\$[@<^*?+%]/, 'attribute'],
  [/^(?:-?include|ifn?eq|ifn?def|else|endif|define|endef|export|\.[A-Z_]+)\b/, 'keyword'],
  [/(?<=^ *)[\w.-]+(?=\s*[:?+]?=)/, 'type'],
  [/^[^\s:=$][^:=$]*(?=:)/, 'def'],
  ...STRINGS,
);

/** A directive on each line, as nginx, Apache, Caddy and SSH have them. */
export const directives = grammarOf(
  [/(?<=^|\s)#.*/, 'comment'],
  [/<\/?\w+|(?<=^\s*<.*)>/, 'tag'],
  [/(?<=^\s*)[a-z][\w-]*/i, 'property'],
  [/[%$]\{[^}]*\}|\$\w+/, 'attribute'],
  ...STRINGS,
  NUMBER,
);

export const ignoreFile = grammarOf([/^#.*/, 'comment'], [/^!|\*+/, 'keyword']);

export const graphql = grammarOf(
  HASH_COMMENT,
  [/"""/, 'string', '"""'],
  [/[$@]\w+/, 'attribute'],
  [/\w+(?=\s*:)/, 'property'],
  words(
    'keyword',
    'directive enum extend fragment implements input interface mutation on query scalar schema subscription type union',
  ),
  ...LITERALS,
  CAPITALISED_TYPE,
);

/** Prisma's schemas, and others that declare models with typed fields. */
export const schema = grammarOf(
  ...SLASH_COMMENTS,
  [/@+[\w.]+/, 'attribute'],
  [/(?<=^\s*)(?:datasource|entity|enum|generator|model|namespace|service|type|using)\b(?=\s+[\w{])/, 'keyword'],
  DOUBLE_QUOTED,
  NUMBER,
  CALL,
  CAPITALISED_TYPE,
);
