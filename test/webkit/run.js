// Tests the built kit in WebKit, the engine of Safari and of every browser on an iPhone: `npm run test:webkit`.
import { spawnSync } from 'node:child_process';

const passes = (...args) => spawnSync(process.execPath, args, { stdio: 'inherit' }).status === 0;

const build = () => passes('scripts/build.js');
const runTests = () =>
  passes('--import=tsx', '--test', '--test-force-exit', '--test-reporter=spec', 'test/webkit/smoke.test.ts');

process.exitCode = build() && runTests() ? 0 : 1;
