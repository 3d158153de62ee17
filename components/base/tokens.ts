import { css, unsafeCSS, type CSSResult } from 'lit';

/** Each `--outkit-*` token's light and dark default. */
type Defaults = Record<string, [light: string, dark?: string]>;

/**
 * Declares `--_name` for each token, which holds its value in the current theme and is what styles read. In the dark
 * theme a token's `-dark` twin takes its place. Where that is not set, the token itself holds only if it `carriesOver`.
 */
export function declareTokens(defaults: Defaults, carriesOver = false): CSSResult {
  const declarations = Object.entries(defaults).map(([name, [light, dark = light]]) => {
    const token = `var(--outkit-${name}`;
    const inDark = carriesOver ? `${token},${dark})` : dark;
    return `--_${name}:var(--_light,${token},${light}))var(--_dark,${token}-dark,${inDark}));`;
  });
  return unsafeCSS(declarations.join(''));
}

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
    'table-max-height': ['32em'],
  },
  true,
);

/** The accents are too light for text on white, so text takes a shade nearer the text colour. */
const inks = ['primary', 'success', 'warning', 'error']
  .map((name) => `--_${name}-ink:color-mix(in srgb,var(--_${name}) 68%,var(--_text));`)
  .join('');

/** Of these two switches the theme's is unset, so its fallback shows, and the other is empty. */
const dark = unsafeCSS('--_light:var(--_none,);--_dark:initial');

/** Only an outermost element resolves these; the `nested` ones inside it inherit the result. */
export const tokenStyles = css`
  :host(:not([nested])) {
    ${surfaces}${others}${unsafeCSS(inks)}
    --_light: initial;
    --_dark: var(--_none,);
    --_muted: color-mix(in srgb, var(--_text-muted) 85%, var(--_text));
    --_scheme: var(--_light, light) var(--_dark, dark);
  }
  /* Paper is light, and browsers leave backgrounds out of print. */
  @media screen {
    :host([theme='dark']:not([nested])) {
      ${dark}
    }
  }
  @media screen and (prefers-color-scheme: dark) {
    :host(:not([nested], [theme='light'])) {
      ${dark}
    }
  }
`;
