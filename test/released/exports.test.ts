import assert from 'node:assert/strict';
import { isAscii } from 'node:buffer';
import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { describe, it } from 'node:test';
import { Conversation, StorageError } from 'outkit-elements/chat';
import { OutkitError, OutkitStream } from 'outkit-elements/core';
import { useBlockStream } from 'outkit-elements/react';
import { createStream } from 'outkit-elements/stream';
import { createElement } from 'react';
import { renderToString } from 'react-dom/server';
import { compile, runtimeExports } from './observe/exports.js';
import { assertKeepsNames, readFrozen } from './support/frozen.js';

const { runtime, types } = readFrozen('exports');
const compiled = compile(Object.keys(types));

describe('the released entries', () => {
  for (const entry of Object.keys(runtime)) {
    it(`${entry} keeps its exports, and its types with their members`, async () => {
      assertKeepsNames(await runtimeExports(entry), runtime[entry]);
      assertKeepsNames(compiled.namesOf(entry), types[entry]);
    });
  }

  for (const file of ['custom-elements.json', 'package.json', 'dist/cdn/outkit.js', 'dist/cdn/outkit.global.js']) {
    it(`outkit-elements/${file} resolves to a file`, () => {
      assert.ok(existsSync(createRequire(import.meta.url).resolve(`outkit-elements/${file}`)));
    });
  }

  it('the classic script is ASCII, so that a page in any encoding can load it', () => {
    const script = readFileSync(createRequire(import.meta.url).resolve('outkit-elements/dist/cdn/outkit.global.js'));
    assert.ok(isAscii(script));
  });

  it('a protocol written against the released types compiles', () => {
    assert.deepEqual(compiled.errorsInOwnProtocol(), []);
  });
});

function resultOfHook() {
  let result;
  function Probe() {
    result = useBlockStream();
    return null;
  }
  renderToString(createElement(Probe));
  return result;
}

describe('the released objects', () => {
  const OBJECTS = [
    ['core', 'OutkitStream', () => new OutkitStream()],
    ['core', 'OutkitError', () => new OutkitError('http', 'It failed.', 503)],
    ['stream', 'AnswerStream', () => createStream()],
    ['chat', 'Conversation', () => new Conversation({})],
    ['chat', 'StorageError', () => new StorageError('full')],
    ['react', 'BlockStream', resultOfHook],
  ];
  for (const [entry, type, make] of OBJECTS) {
    it(`${type} has its members at run time`, () => {
      const members = types[`outkit-elements/${entry}`]
        .filter((name) => name.startsWith(`${type}.`))
        .map((name) => name.slice(type.length + 1));
      const object = make();
      assert.ok(members.length);
      assertKeepsNames(
        members.filter((member) => member in object),
        members,
      );
    });
  }

  it('createStream gives an OutkitStream', () => {
    assert.ok(createStream() instanceof OutkitStream);
  });
});
