// `npm run bench` measures the kit beside its peers and its last release. `npm run bench -- --against COMMIT` measures it
// beside that commit's kit alone.
// A pattern, as in `npm run bench -- table`, chooses the lines that match. RUNS sets the number of repeats.
import { execSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { SOURCE_NOTE } from './answers.js';
import { buildCommit } from './build-commit.js';

const RELEASED_COMMIT = '2cfc0f0';

const { values, positionals } = parseArgs({ options: { against: { type: 'string' } }, allowPositionals: true });
const pattern = new RegExp(positionals[0] ?? '');
const repeats = Number(process.env.RUNS ?? 3);
if (!Number.isInteger(repeats) || repeats < 1) throw new Error(`RUNS must be 1 or more, not "${process.env.RUNS}".`);

const commit = values.against ?? RELEASED_COMMIT;
const otherKit = buildCommit(commit);
if (!existsSync('test/bench/node_modules'))
  execSync('npm ci --no-audit --no-fund', { cwd: 'test/bench', stdio: 'inherit' });
execSync('npm run --silent build', { stdio: 'inherit' });

// Importing these starts the browser, so it waits until the builds have worked.
const { browserVersion, close } = await import('./browser.js');
const { compareWithCommit, compareWithPeers } = await import('./tables.js');

console.log(`Chromium ${browserVersion}, Node ${process.versions.node}, the median of ${repeats}. ${SOURCE_NOTE}\n`);
try {
  const compare = values.against ? compareWithCommit : compareWithPeers;
  await compare({ pattern, repeats, commit, otherKit });
} finally {
  await close();
}
