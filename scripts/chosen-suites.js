import { readdirSync } from 'node:fs';
import { join } from 'node:path';

/** The test files in `folder` that the command line names, or all of them. An unknown name ends the process. */
export function chosenSuites(folder) {
  const suites = readdirSync(folder).flatMap((name) => /^(.*)\.test\.ts$/.exec(name)?.[1] ?? []);
  const chosen = process.argv.length > 2 ? process.argv.slice(2) : suites;
  const unknown = chosen.find((name) => !suites.includes(name));
  if (unknown) {
    console.error(`There is no suite "${unknown}". Choose from: ${suites.join(', ')}.`);
    process.exit(1);
  }
  return chosen.map((name) => join(folder, `${name}.test.ts`));
}
