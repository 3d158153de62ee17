// The property-based tests with a new seed and many more runs: `npm run fuzz`, or `npm run fuzz -- SCALE SEED` to repeat one.
import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const [FUZZ_SCALE = '100', FUZZ_SEED = String(Date.now() % 2 ** 31)] = process.argv.slice(2);
const files = readdirSync('test/src', { recursive: true })
  .map((name) => join('test/src', name))
  .filter((path) => path.endsWith('.test.ts') && readFileSync(path, 'utf8').includes('fast-check'));

const env = { ...process.env, FUZZ_SCALE, FUZZ_SEED };
const { status } = spawnSync(process.execPath, ['--import', 'tsx', '--test', '--test-reporter=spec', ...files], {
  env,
  stdio: 'inherit',
});
console.log(`To repeat this run: npm run fuzz -- ${FUZZ_SCALE} ${FUZZ_SEED}`);
process.exitCode = status ?? 1;
