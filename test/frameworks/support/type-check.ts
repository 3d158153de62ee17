import assert from 'node:assert/strict';

function withMistakes(path, source, mistakes) {
  for (const [right] of mistakes) assert.ok(source.includes(right), `${path} holds ${right}`);
  return mistakes.reduce((text, [right, wrong]) => text.replace(right, () => wrong), source);
}

/** What a compiler's `output` says of each of `paths`. A line that names a file starts a report on it. */
function reportsByFile(output, paths) {
  const reports = Object.fromEntries(paths.map((path) => [path, '']));
  let current;
  for (const line of output.split('\n')) {
    current = paths.find((path) => line.includes(path)) ?? current;
    if (current) reports[current] += `${line}\n`;
  }
  return reports;
}

/**
 * Expects the app's own type check to pass, and then to report every one of `mistakes`. That maps a file's path to a list
 * of `[right text, wrong text, the error's pattern]`. A check is slow, so all the mistakes are made at once.
 */
export function assertOnlyMistakesFail(project, mistakes) {
  project.run('npm', ['run', 'check']);

  const paths = Object.keys(mistakes);
  const originals = Object.fromEntries([...paths, 'tsconfig.json'].map((path) => [path, project.read(path)]));
  for (const path of paths) project.write(path, withMistakes(path, originals[path], mistakes[path]));
  // The first run has checked the declaration files, which takes most of the time.
  const config = JSON.parse(originals['tsconfig.json']);
  config.compilerOptions.skipLibCheck = true;
  project.write('tsconfig.json', JSON.stringify(config));
  const { status, output } = project.attempt('npm', ['run', 'check']);
  for (const [path, text] of Object.entries(originals)) project.write(path, text);

  assert.notEqual(status, 0);
  const reports = reportsByFile(output, paths);
  for (const path of paths)
    for (const [, , error] of mistakes[path]) assert.match(reports[path], error, `${path} has ${error}:\n${output}`);
}
