// Makes the page look like its host.
import { isRecord, type Props } from '../../src/core/values.js';
import { safeTokens } from '../../src/core/wire.js';
import { STYLE_VARIABLES } from '../../src/mcp/style-variables.js';

const root = document.documentElement;
const SIDES = ['top', 'right', 'bottom', 'left'];

/** A host gives the values of its current theme, or `light-dark()` pairs. Either serves as the token's dark twin too. */
function takeVariables(variables: Props): void {
  for (const [name, variable] of Object.entries(STYLE_VARIABLES)) {
    const token = `--outkit-${name}`;
    const value = safeTokens({ [token]: variables[variable] })[token] ?? '';
    root.style.setProperty(token, value);
    root.style.setProperty(`${token}-dark`, value);
  }
}

/** `context` is all that the host has told so far. */
export function takeLook({ theme, styles, locale, safeAreaInsets }: Props): void {
  root.style.colorScheme = theme === 'light' || theme === 'dark' ? theme : '';
  takeVariables(isRecord(styles) && isRecord(styles.variables) ? styles.variables : {});
  if (typeof locale === 'string') root.lang = locale;
  const insets = isRecord(safeAreaInsets) ? safeAreaInsets : {};
  document.body.style.padding = SIDES.map((side) => `${Number(insets[side]) || 0}px`).join(' ');
}
