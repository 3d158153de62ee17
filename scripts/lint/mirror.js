// Holds `test/src` and `test/components` to the folders of the source.
import { existsSync } from 'node:fs';
import { join, posix } from 'node:path';
import { SOURCE_FOLDERS } from './layers.js';

/** Why the test `file` may not stand where it does, or `undefined` if it may. */
export function faultOfTestPlace(root, file) {
  const folder = posix.relative('test', posix.dirname(file));
  if (!existsSync(join(root, folder))) {
    return `Tests mirror the source, which has no folder ${folder}. Move this test to the folder of what it tests.`;
  }
  if (!SOURCE_FOLDERS.includes(folder)) return undefined;

  const [subject] = posix.basename(file).split('.');
  if (subject.startsWith('every-') || existsSync(join(root, folder, `${subject}.ts`))) return undefined;
  return (
    `Move this test to the folder of what it tests. Directly in test/${folder} stand only the tests of ` +
    `the files directly in ${folder}, and suites over all of its folders, whose names start with "every-".`
  );
}
