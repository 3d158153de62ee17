// Runs `outkit init` inside a project, so that what it writes goes through the compiler of that project's framework.
import assert from 'node:assert/strict';
import { join } from 'node:path';

/** Its chat has a `template`, whose quotes and braces each framework must take as text. */
const PROMPT_ROUTE = `export async function POST(request) {
  const { prompt } = await request.json();
  return streamText({ model, prompt }).toUIMessageStreamResponse();
}`;

/** Runs `init` twice under `src`: in an empty project, and in one that has a route. Gives the paths of the new files. */
export function init(project, framework, { name = framework, files = {} } = {}) {
  return [{}, { 'api/ask.js': PROMPT_ROUTE }].flatMap((route, index) => {
    const folder = `src/init/${name}-${index}`;
    const all = { 'tsconfig.json': '{ "extends": "../../../tsconfig.json", "include": ["."] }', ...files, ...route };
    for (const [path, text] of Object.entries(all)) project.write(join(folder, path), text);
    const { stdout } = project.run('node_modules/.bin/outkit', ['init', folder, '--framework', framework]);
    assert.equal(/found +api\/ask\.js/.test(stdout), index === 1);
    return Array.from(stdout.matchAll(/created +(\S+)/g), ([, path]) => join(folder, path));
  });
}

/** The same mistake in each of `paths`, for `assertOnlyMistakesFail`. Any error shows that the check reads that file. */
export const mistakeInEach = (paths, right, wrong) =>
  Object.fromEntries(paths.map((path) => [path, [[right, wrong, /error/i]]]));

/** That mistake in each component that `init` writes for `frameworks`. Their names have the given `ending`. */
export function mistakesInComponents(project, { frameworks, ending, mistake }) {
  const paths = frameworks.flatMap((framework) => init(project, framework)).filter((path) => path.endsWith(ending));
  assert.equal(paths.length, 2 * frameworks.length);
  return mistakeInEach(paths, ...mistake);
}
