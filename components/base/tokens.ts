// The theme. A page sets the public `--outkit-*` tokens. Styles read only the private `--_*` properties, each of which
// holds its token's value in the current theme.
//
// CSS has no `if`, so the choice between the themes is made with two switches, `--_light` and `--_dark`.
// `var(--switch, value)` gives `value` when the switch is `initial`, and nothing at all when the switch is empty.
// Exactly one switch is `initial` at any time, so `var(--_light, white) var(--_dark, black)` is one of the two colours.
// Unlike `light-dark()`, this also serves lengths and fonts.
import { css, unsafeCSS, type CSSResult } from 'lit';

/** Each `--outkit-*` token's light and dark default. */
type Defaults = Record<string, [light: string, dark?: string]>;

interface TokenOptions {
  /** A value that the page gives the token also holds in the dark theme, unless the page sets the `-dark` twin too. */
  carriesOverToDark?: boolean;
}

/** Declares `--_name` for each token: `--outkit-name` in the light theme, and `--outkit-name-dark` in the dark one. */
export function declareTokens(defaults: Defaults, { carriesOverToDark = false }: TokenOptions = {}): CSSResult {
  const declarations = Object.entries(defaults).map(([name, [light, dark = light]]) => {
    const token = `--outkit-${name}`;
    const inLight = `var(${token},${light})`;
    const withoutTwin = carriesOverToDark ? `var(${token},${dark})` : dark;
    const inDark = `var(${token}-dark,${withoutTwin})`;
    return `--_${name}:var(--_light,${inLight})var(--_dark,${inDark});`;
  });
  return unsafeCSS(declarations.join(''));
}

/** A page's light background would be wrong in the dark theme, so these do not carry over. */
const surfaces = declareTokens({
  text: ['#0f172a', '#e6ebf3'],
  'text-muted': ['#64748b', '#94a3b8'],
  bg: ['#fff', '#0d1422'],
  'bg-subtle': ['#f8fafc', '#141d2e'],
  'bg-hover': ['#f1f5f9', '#1c273b'],
  border: ['#e2e8f0', '#29364c'],
});

const others = declareTokens(
  {
    primary: ['#3b82f6', '#60a5fa'],
    success: ['#16a34a', '#4ade80'],
    warning: ['#d97706', '#fbbf24'],
    error: ['#dc2626', '#f87171'],
    font: ['system-ui,-apple-system,"Segoe UI",Roboto,sans-serif'],
    'font-mono': ['ui-monospace,SFMono-Regular,Menlo,Consolas,monospace'],
    'font-size': ['medium'],
    radius: ['8px'],
    gap: ['1em'],
    padding: ['1em'],
  },
  { carriesOverToDark: true },
);

/** The accents are too light for text on white, so text takes a shade nearer the text colour. */
const inks = ['primary', 'success', 'warning', 'error']
  .map((name) => `--_${name}-ink:color-mix(in srgb,var(--_${name}) 68%,var(--_text));`)
  .join('');

const ON = unsafeCSS('initial');
/** An empty value: `--_none` is never set, so this gives its empty fallback. */
const OFF = unsafeCSS('var(--_none,)');

const lightTheme = css`
  --_light: ${ON};
  --_dark: ${OFF};
`;
const darkTheme = css`
  --_light: ${OFF};
  --_dark: ${ON};
`;

/** Only an outermost element resolves these; the `nested` ones inside it inherit the result. */
export const tokenStyles = css`
  :host(:not([nested])) {
    ${surfaces}${others}${unsafeCSS(inks)}
    ${lightTheme}
    --_muted: color-mix(in srgb, var(--_text-muted) 85%, var(--_text));
    --_scheme: var(--_light, light) var(--_dark, dark);
  }
  /* Paper is light, and browsers leave backgrounds out of print. */
  @media screen {
    :host([theme='dark']:not([nested])) {
      ${darkTheme}
    }
  }
  @media screen and (prefers-color-scheme: dark) {
    :host(:not([nested], [theme='light'])) {
      ${darkTheme}
    }
  }
`;
