// Runs the property-based tests with a new seed and many more cases. `npm run fuzz -- SCALE SEED` repeats a search.
import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

/** How many times its usual number of cases each test tries. */
const DEFAULT_SCALE = 100;
/** The seeds of fast-check are signed 32-bit integers. */
const newSeed = () => Date.now() % 2 ** 31;

const [scale = DEFAULT_SCALE, seed = newSeed()] = process.argv.slice(2);
const propertyTests = readdirSync('test/src', { recursive: true })
  .map((name) => join('test/src', name))
  .filter((path) => path.endsWith('.test.ts') && readFileSync(path, 'utf8').includes('fast-check'));

const { status } = spawnSync(
  process.execPath,
  ['--import', 'tsx', '--test', '--test-reporter=spec', ...propertyTests],
  {
    // test/support/property.ts reads these two.
    env: { ...process.env, FUZZ_SCALE: String(scale), FUZZ_SEED: String(seed) },
    stdio: 'inherit',
  },
);
console.log(`To repeat this search: npm run fuzz -- ${scale} ${seed}`);
process.exitCode = status ?? 1;
