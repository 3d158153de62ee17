// Adds files to a project without ever overwriting one.
import { lstatSync, readFileSync, statSync } from 'node:fs';
import { mkdir, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { cannot } from '../base/command.js';

/** Unlike `existsSync`, this also finds a link whose target is missing. */
function isTaken(path: string): boolean {
  try {
    lstatSync(path);
    return true;
  } catch {
    return false;
  }
}

/** What already stands at `path`. The same module in the other language counts, as the two would clash. */
function existingAt(folder: string, path: string): string | undefined {
  const inEachLanguage = ['js', 'ts'].map((language) => path.replace(/\.[jt]s(x?)$/, `.${language}$1`));
  return [path, ...inEachLanguage].find((candidate) => isTaken(join(folder, candidate)));
}

function hasContent(path: string, content: string): boolean {
  const isFile = statSync(path, { throwIfNoEntry: false })?.isFile() ?? false;
  return isFile && readFileSync(path, 'utf8') === content;
}

async function create(path: string, content: string): Promise<void> {
  await mkdir(dirname(path), { recursive: true });
  await writeFile(path, content, { flag: 'wx' });
}

/** Creates a file unless its place is taken, and says what it did. */
export async function addFile(folder: string, path: string, content: string): Promise<string> {
  const existing = existingAt(folder, path);
  if (!existing) {
    await create(join(folder, path), content).catch(cannot(`write ${path}`));
    return `created  ${path}`;
  }
  if (hasContent(join(folder, existing), content)) return `unchanged  ${existing}`;
  return `kept  ${existing}, which exists. --dry-run shows what belongs in it.`;
}

/** Says what `addFile` would do, and shows the content. */
export function previewFile(folder: string, path: string, content: string): string {
  const existing = existingAt(folder, path);
  if (existing && hasContent(join(folder, existing), content)) return `unchanged  ${existing}`;
  const verdict = existing ? `would keep  ${existing}, which exists, in place of` : `would create  ${path}`;
  const indented = content.replace(/^(?=.)/gm, '      ');
  return `${verdict}:\n\n${indented}`;
}
