// Writes frozen/. It is run once, in a built checkout of the released commit: see ../README.md.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { tour } from '../observe/elements.js';
import { cdnExports, compile, isOwnAndPublic, runtimeExports } from '../observe/exports.js';
import { openChat, showBlocks } from '../observe/stored.js';
import { frozenFile } from '../support/frozen.js';
import { PACKAGE, startBrowser } from '../support/kit.js';
import { ANSWERS, readWithOwnProtocol, responseOf } from '../support/own-protocol.ts';
import { writeBlocks } from './blocks.js';
import { writeChats } from './chat.js';

/** The flag `wx` refuses to replace a file. */
const freeze = (name, value) => writeFileSync(frozenFile(name), JSON.stringify(value), { flag: 'wx' });

async function recordOf(keys, valueOf) {
  const record = {};
  for (const key of keys) record[key] = await valueOf(key);
  return record;
}

const browser = await startBrowser();

const elementEntries = readdirSync('dist/components', { recursive: true })
  .filter((path) => path.endsWith('/define.js'))
  .map((path) => `./components/${path.replace('/define.js', '')}`);
const plainEntries = Object.keys(PACKAGE.exports).filter((path) => PACKAGE.exports[path].types && !path.includes('*'));
const entries = [...plainEntries, ...elementEntries].map((path) => PACKAGE.name + path.slice(1));
const types = compile(entries, isOwnAndPublic);
freeze('exports', {
  runtime: await recordOf(entries, runtimeExports),
  types: await recordOf(entries, types.namesOf),
  cdn: await recordOf(['module', 'classic'], async (build) => cdnExports(await browser.open(build), build)),
});

freeze('own-protocol', await recordOf(Object.keys(ANSWERS), (name) => readWithOwnProtocol(responseOf(ANSWERS[name]))));

const { modules } = JSON.parse(readFileSync(PACKAGE.customElements, 'utf8'));
const declarations = modules.flatMap((module) => module.declarations).filter(({ tagName }) => tagName);
const tags = declarations.map(({ tagName }) => tagName);

const saved = await writeBlocks();
const page = await browser.open();
for (const entry of saved) {
  const shown = await showBlocks(page, entry.blocks);
  Object.assign(entry, { words: shown.words, tags: shown.tags.filter((tag) => tags.includes(tag)) });
}
freeze('saved-blocks', saved);

const namesIn = (list = []) => list.map(({ name }) => name);
const stringKeys = types
  .namesOf(PACKAGE.name)
  .filter((name) => name.startsWith('Strings.'))
  .map((name) => name.replace('Strings.', ''))
  .concat('httpError', 'providerError');
const everyBlock = saved.filter(({ name }) => name.startsWith('full:')).flatMap(({ blocks }) => blocks);
freeze('elements', {
  declared: Object.fromEntries(
    declarations.map(({ tagName, attributes, members, events, slots, cssParts }) => [
      tagName,
      {
        attributes: Object.fromEntries(attributes.map(({ name, fieldName }) => [name, fieldName])),
        members: namesIn(members),
        events: namesIn(events),
        slots: namesIn(slots),
        cssParts: namesIn(cssParts),
      },
    ]),
  ),
  stringKeys,
  toured: await tour(await browser.open(), everyBlock, stringKeys),
});

for (const [name, stored] of Object.entries(await writeChats(browser))) {
  freeze(`chat-${name}`, stored);
  freeze(`chat-${name}-shown`, (await openChat(await browser.open(), stored)).shown);
}
await browser.close();
