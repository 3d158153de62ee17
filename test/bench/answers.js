// Real answers of models. They are other people's data, so they lie in a folder beside the repository.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { tsImport } from 'tsx/esm/api';

const FOLDER = '../shared/answers';
const KILOBYTE = 1024;

/** Each line of each `.jsonl` file has a `prompt`, and the answer as `text`. */
function readFolder() {
  return readdirSync(FOLDER)
    .filter((name) => name.endsWith('.jsonl'))
    .sort()
    .flatMap((name) => readFileSync(join(FOLDER, name), 'utf8').trim().split('\n'))
    .map((line) => JSON.parse(line));
}

/** The samples are short, so each is followed by the next to make an answer of the usual size. */
async function readSamples() {
  const { SAMPLES } = await tsImport('../../demo/samples.ts', import.meta.url);
  const texts = Object.values(SAMPLES).flatMap(({ moves }) => moves.flatMap(({ text }) => text ?? []));
  const textAt = (index) => texts[index % texts.length];
  return texts.map((text, index) => ({ prompt: 'Tell me more.', text: `${text}\n\n${textAt(index + 1)}` }));
}

const evenlySpaced = (list, count) =>
  Array.from({ length: count }, (_, index) => list[Math.floor((index * list.length) / count)]);

const isReal = existsSync(FOLDER);
const all = isReal ? readFolder() : await readSamples();

export const SOURCE_NOTE = isReal
  ? `The real answers are from ${FOLDER}.`
  : `There is no folder ${FOLDER}, so the demo's samples stand in for the real answers.`;

/** The texts of `count` answers of 1 to 4 KB. */
export function usualAnswers(count) {
  const usual = all.map(({ text }) => text).filter(({ length }) => length >= KILOBYTE && length <= 4 * KILOBYTE);
  return evenlySpaced(usual, count);
}

/** `count` messages, in which questions and answers of any size take turns. */
export function conversationOf(count) {
  return evenlySpaced(all, count / 2).flatMap(({ prompt, text }) => [
    { role: 'user', content: prompt },
    { role: 'assistant', content: text },
  ]);
}
