// Tests the built kit in WebKit, the engine of Safari and of every browser on an iPhone: `npm run test:webkit`.
import { spawnSync } from 'node:child_process';
import { runTests } from '../../scripts/node-tests.js';

const build = () => spawnSync(process.execPath, ['scripts/build.js'], { stdio: 'inherit' }).status === 0;

process.exitCode = build() && runTests(['test/webkit/smoke.test.ts']) ? 0 : 1;
