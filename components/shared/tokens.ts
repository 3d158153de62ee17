import { css, unsafeCSS } from 'lit';

/** Each `--outkit-*` token with its light and dark default. In the dark theme only its `-dark` twin changes it. */
const THEMED: Record<string, [light: string, dark: string]> = {
  text: ['#0f172a', '#e6ebf3'],
  'text-muted': ['#64748b', '#94a3b8'],
  bg: ['#ffffff', '#0d1422'],
  'bg-subtle': ['#f8fafc', '#141d2e'],
  'bg-hover': ['#f1f5f9', '#1c273b'],
  border: ['#e2e8f0', '#29364c'],
  'code-keyword': ['#7c3aed', '#c4a7ff'],
  'code-string': ['#047857', '#7ee0b0'],
  'code-number': ['#b4490b', '#fdba74'],
  'code-function': ['#1d4ed8', '#8ab8ff'],
  'code-type': ['#0e7490', '#6fdcee'],
  'code-comment': ['#5f6f86', '#8c9bb2'],
};

/** Tokens whose value carries over into the dark theme where no `-dark` twin is set. */
const SHARED: Record<string, [light: string, dark?: string]> = {
  primary: ['#3b82f6', '#60a5fa'],
  success: ['#16a34a', '#4ade80'],
  warning: ['#d97706', '#fbbf24'],
  error: ['#dc2626', '#f87171'],
  // Okabe and Ito's palette, which stays distinct under each kind of colour blindness.
  'chart-1': ['#0072b2', '#3d9be0'],
  'chart-2': ['#e69f00'],
  'chart-3': ['#009e73', '#12b886'],
  'chart-4': ['#cc79a7'],
  'chart-5': ['#56b4e9', '#9ad8fa'],
  'chart-6': ['#d55e00'],
  'chart-7': ['#334155', '#e2e8f0'],
  'chart-8': ['#f0e442'],
  font: ['system-ui,-apple-system,"Segoe UI",Roboto,sans-serif'],
  'font-mono': ['ui-monospace,SFMono-Regular,Menlo,Consolas,monospace'],
  'font-size': ['medium'],
  radius: ['8px'],
  gap: ['1em'],
  padding: ['1em'],
  'table-max-height': ['32em'],
};

export const TOKEN_NAMES = Object.keys({ ...THEMED, ...SHARED });

/** Styles read `--_name`, which holds the token's value for the current theme. */
const declare = (valueOf: (name: string) => string): string =>
  TOKEN_NAMES.map((name) => `--_${name}:${valueOf(name)};`).join('');

const light = declare((name) => `var(--outkit-${name},${(THEMED[name] ?? SHARED[name]!)[0]})`);
const dark = declare((name) => {
  const shared = SHARED[name];
  return `var(--outkit-${name}-dark,${shared ? `var(--outkit-${name},${shared[1] ?? shared[0]})` : THEMED[name]![1]})`;
});

/** The accents are too light for text on white, so text takes a shade nearer the text colour. */
const inks = ['primary', 'success', 'warning', 'error']
  .map((name) => `--_${name}-ink:color-mix(in srgb,var(--_${name}) 68%,var(--_text));`)
  .join('');

/** Only an outermost element resolves tokens; the `nested` ones inside it inherit the result. */
export const tokenStyles = css`
  :host(:not([nested])) {
    ${unsafeCSS(light + inks)}
    --_muted: color-mix(in srgb, var(--_text-muted) 85%, var(--_text));
    --_scheme: light;
  }
  /* Paper is light, and browsers leave backgrounds out of print. */
  @media screen {
    :host([theme='dark']:not([nested])) {
      ${unsafeCSS(dark)}
      --_scheme: dark;
    }
  }
  @media screen and (prefers-color-scheme: dark) {
    :host(:not([nested], [theme='light'])) {
      ${unsafeCSS(dark)}
      --_scheme: dark;
    }
  }
`;
