// The table of tokens in docs/theming.md. The defaults come from the elements' styles, and the meanings from their JSDoc.
import { readdirSync } from 'node:fs';
import { code, table } from './markdown.js';
import { requireDescriptions } from './undocumented.js';

/** What `declareTokens` writes for one token. It captures the name, the light default and the dark default. */
const DECLARATION =
  /--_([\w-]+):var\(--_light,var\(--outkit-\1,([^;]*?)\)\)var\(--_dark,var\([\w-]+,var\([\w-]+,([^;]*?)\)\)\);/g;

/** A default that first asks another property, as a grey asks the page's background, ends in a plain value. */
function plainValueOf(value) {
  const fallback = /^var\([\w-]+,(.*)\)$/.exec(value)?.[1];
  return fallback ? plainValueOf(fallback) : value;
}

/** The light and dark default of each token that `css` declares, by the token's name. The first declaration counts. */
function defaultsIn(css) {
  const defaults = new Map();
  for (const [, name, ...values] of css.matchAll(DECLARATION)) {
    if (!defaults.has(`--outkit-${name}`)) defaults.set(`--outkit-${name}`, values.map(plainValueOf));
  }
  return defaults;
}

/** `properties` are the manifest's `cssProperties`. Throws if `css` declares a token that none of them describes. */
export function createTokenTable(css, properties) {
  const defaults = defaultsIn(css);
  const described = new Map(properties.map((property) => [property.name, property]));
  requireDescriptions(
    [...defaults.keys()].map((name) => ({ name, description: described.get(name)?.description })),
    'Add a @cssproperty for each token to the JSDoc of its element.',
  );
  const rows = [...described.values()].map(({ name, description, default: stated }) => {
    if (!defaults.has(name)) throw new Error(`The JSDoc describes ${name}, but no style declares that token.`);
    const [light, dark] = defaults.get(name);
    // The JSDoc states a default only where the browser works it out.
    return [code(name), description, stated ?? code(light), stated || dark === light ? '' : code(dark)];
  });
  return table(['Token', 'Meaning', 'Default', 'In the dark'], rows);
}

/** The text of the theme's styles and of every file of styles. */
export async function readAllStyles() {
  const files = readdirSync('components', { recursive: true }).filter((name) => name.endsWith('.styles.ts'));
  const modules = await Promise.all(
    ['base/tokens.ts', ...files.sort()].map((file) => import(`../../components/${file}`)),
  );
  const styles = modules.flatMap((module) => Object.values(module)).flat();
  return styles.map(({ cssText }) => cssText).join('');
}
