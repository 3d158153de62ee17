// The order of the source's layers, and which imports it allows. All paths are relative to the project's root.

/** Stands for every folder of `components/` that the list does not name, so that a new element needs no line. */
const ELEMENT_FOLDERS = 'components/*';
/** Stands for the files directly in `components/`, which are the package's entries. */
const ENTRY_FILES = 'components/*.ts';

/** From low to high. A file imports only from its own layer and from those before it. */
export const LAYERS = [
  'src/core',
  'src/markdown',
  'src/data',
  'src/blocks',
  'src/a2ui',
  'src/enhance',
  'src/transport',
  'src/protocols',
  'src/message',
  'src/stream',
  'src/chat',
  'src/threads',
  'src/server',
  'src/mcp',
  'src/cli',
  'components/base',
  'components/prose',
  'components/block-list',
  ELEMENT_FOLDERS,
  'components/renderer',
  'components/chat',
  'components/lazy',
  'components/define',
  'components/react',
  'components/mcp-page',
  ENTRY_FILES,
];

export const SOURCE_FOLDERS = ['src', 'components'];

const WHERE_LISTED = 'LAYERS in scripts/lint/layers.js';

/** The entry of `LAYERS` that a file belongs to, if any. */
function layerOf(file) {
  const [top, folder, ...rest] = file.split('/');
  const named = `${top}/${folder}`;
  if (LAYERS.includes(named)) return named;
  if (top !== 'components') return undefined;
  return rest.length ? ELEMENT_FOLDERS : ENTRY_FILES;
}

/** Why `file` may not stand where it does, or `undefined` if it may. */
export function faultOfPlace(file) {
  if (layerOf(file)) return undefined;
  return `${file} is in no layer. Move it into one, or add its folder to ${WHERE_LISTED}.`;
}

/** Why `file` may not import the file `target`, or `undefined` if it may. */
export function faultOfFileImport(file, target) {
  const ownLayer = layerOf(file);
  const targetLayer = layerOf(target);
  if (!targetLayer) return `${target} is in no layer, so the source must not import it. See ${WHERE_LISTED}.`;
  if (!ownLayer || LAYERS.indexOf(targetLayer) <= LAYERS.indexOf(ownLayer)) return undefined;
  return `${ownLayer} must not import ${target}, because ${targetLayer} is a higher layer. See ${WHERE_LISTED}.`;
}

/** Why `file` may not import a package, or `undefined` if it may. */
export function faultOfPackageImport(file, specifier) {
  const [name] = specifier.split('/');
  if (name === 'outkit-elements') return 'Import the source by its relative path, so that its layer can be checked.';
  if (layerOf(file) === 'src/core') return 'src/core imports nothing from outside itself.';
  const isLit = ['lit', 'lit-html', 'lit-element', '@lit', '@lit-labs'].includes(name);
  if (isLit && file.startsWith('src/')) return 'src/ runs without a DOM, so it must not import Lit.';
  return undefined;
}
