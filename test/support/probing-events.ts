// Makes up events that go deep into a protocol's reader. Random JSON almost never has the keys that a reader asks for. So
// the reader is first given objects that invent a value for whichever key it reads, and those are then sent as JSON.
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

const FOLDER = 'src/protocols';
const MAX_DEPTH = 6;
const TEXTS = [
  '',
  'a',
  'b',
  'Hello. ',
  '\n\n',
  '{"a":',
  '1}',
  'https://example.com/',
  '__proto__',
  '<think>',
  '$.a[0]',
  '/a',
];
const OTHERS = [null, true, true, false, 0, 1, 2, -1, 1e21];
const NAMES_A_KIND = /type|event|kind|role|state|status|reason|op$|method|object/i;
const NAMES_TEXT = /(id|name|text|title|ur[il]|token|arguments|json|path)$/i;

/** The words in quotes in a reader's file and in the readers' files that it imports. */
function wordsOf(path, seen = new Set()) {
  if (seen.has(path) || !path.startsWith(FOLDER) || !existsSync(path)) return [];
  seen.add(path);
  const source = readFileSync(path, 'utf8');
  const imports = [...source.matchAll(/^import (?!type)[^;]*from '(\..*)\.js'/gm)];
  return [
    ...[...source.matchAll(/'([\w][\w./-]*)'/g)].map(([, word]) => word),
    ...imports.flatMap(([, name]) => wordsOf(join(dirname(path), `${name}.ts`), seen)),
  ];
}

/** `below(n)` gives a random whole number under `n`. */
function inventor(words, below) {
  const pick = (list) => list[below(list.length)];
  const list = (depth) => Array.from({ length: below(3) + 1 }, () => (below(8) ? object(depth) : pick(TEXTS)));

  function valueFor(key, depth) {
    const isUsual = below(6) > 0;
    if (/error/i.test(key) && below(20)) return undefined;
    if (isUsual && NAMES_A_KIND.test(key) && below(4)) return pick(words);
    if (isUsual && NAMES_TEXT.test(key)) return pick(TEXTS);
    if (depth >= MAX_DEPTH) return pick(TEXTS);
    if (isUsual && key.endsWith('s') && below(2)) return list(depth + 1);
    const makers = [
      () => undefined,
      () => undefined,
      () => pick(TEXTS),
      () => pick(OTHERS),
      list,
      object,
      object,
      object,
    ];
    return pick(makers)(depth + 1);
  }

  function object(depth) {
    const read = (target, key) => {
      const isNew = typeof key === 'string' && key !== 'toJSON' && !(key in target);
      if (isNew) target[key] = valueFor(key, depth);
      return target[key];
    };
    return new Proxy({}, { get: read, has: (target, key) => read(target, key) !== undefined });
  }
  return { object, word: () => pick(words) };
}

/** Gives a function from a source of random numbers to SSE text for `protocol`, whose reader is in `file`. */
export function probingEvents(protocol, file) {
  const words = [...new Set(wordsOf(`${FOLDER}/${file}.ts`)), 'message'];
  return (below) => {
    const invent = inventor(words, below);
    const read = protocol.createReader(() => {});
    const payloads = Array.from({ length: below(12) + 1 }, () => ({
      name: below(2) ? invent.word() : '',
      data: '{}',
      json: invent.object(0),
    }));
    for (const payload of payloads) {
      try {
        read(payload);
      } catch {
        // The same event throws again when it is sent, and is judged then.
      }
    }
    return payloads.map(({ name, json }) => `${name && `event: ${name}\n`}data: ${JSON.stringify(json)}\n\n`).join('');
  };
}
