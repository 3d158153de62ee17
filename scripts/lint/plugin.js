// The ESLint rules that hold the project's structure. They are our own because the plugins that
// order layers find circles only among files, not among folders.
import { relative } from 'node:path';
import { Circles } from './circles.js';
import { faultOfFileImport, faultOfPackageImport, faultOfPlace } from './layers.js';
import { faultOfTestPlace } from './mirror.js';
import { parseModule, readModules, withForwardSlashes } from './modules.js';

/** An editor keeps ESLint running while files change, so what was read from the disk must expire. */
const CACHE_LIFE_MS = 10_000;

let cache;

function circlesUnder(root) {
  if (cache?.root !== root || Date.now() > cache.expiry) {
    cache = { root, circles: new Circles(readModules(root)), expiry: Date.now() + CACHE_LIFE_MS };
  }
  return cache.circles;
}

/** Makes a rule from a function that gives a file's faults. A fault without a `message` is none. */
function ruleOf(description, faultsOf) {
  return {
    meta: { type: 'problem', docs: { description }, schema: [] },
    create: (context) => ({
      Program() {
        const { cwd: root, sourceCode } = context;
        const file = withForwardSlashes(relative(root, context.filename));
        for (const { message, offset = 0 } of faultsOf({ root, file, text: sourceCode.text })) {
          if (message) context.report({ message, loc: sourceCode.getLocFromIndex(offset) });
        }
      },
    }),
  };
}

function layerFaults({ file, text }) {
  const importFaults = parseModule(file, text).imports.map(({ specifier, target, offset }) => ({
    message: target ? faultOfFileImport(file, target) : faultOfPackageImport(file, specifier),
    offset,
  }));
  return [{ message: faultOfPlace(file) }, ...importFaults];
}

function circleFaults({ root, file, text }) {
  const circles = circlesUnder(root);
  return parseModule(file, text)
    .imports.filter(({ target }) => target)
    .map(({ target, offset }) => ({ message: circles.describe(file, target), offset }));
}

const mirrorFaults = ({ root, file }) => [{ message: faultOfTestPlace(root, file) }];

export default {
  meta: { name: 'structure' },
  rules: {
    layers: ruleOf('A folder imports only from lower layers.', layerFaults),
    'no-circles': ruleOf('Imports form no circle among files or folders.', circleFaults),
    'tests-mirror-source': ruleOf('A test stands in the folder that mirrors what it tests.', mirrorFaults),
  },
};
