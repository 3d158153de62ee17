// The theme. A page sets the public `--outkit-*` tokens. Styles read only the private `--_*` properties, each of which
// holds its token's value in the current theme.
//
// CSS has no `if`, so the choice between the themes is made with two switches, `--_light` and `--_dark`.
// `var(--switch, value)` gives `value` when the switch is `initial`, and nothing at all when the switch is empty.
// Exactly one switch is `initial` at any time, so `var(--_light, white) var(--_dark, black)` is one of the two colours.
// Unlike `light-dark()`, this also serves lengths and fonts.
import { css, unsafeCSS, type CSSResult } from 'lit';
import { blackOrWhiteOn, HAS_RELATIVE_COLOURS, readable } from './contrast.js';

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
    const withoutTwin = `var(${carriesOverToDark ? token : `--_given-${name}`},${dark})`;
    const inDark = `var(${token}-dark,${withoutTwin})`;
    return `--_${name}:var(--_light,${inLight})var(--_dark,${inDark});`;
  });
  return unsafeCSS(declarations.join(''));
}

/**
 * Where the page has chosen a background, the greys lie between that and the text, so that they share its tone. Where
 * it has not, `--_page-bg` is invalid, and so are these, which leaves the defaults.
 */
const TEXT_IN_GREYS = { 'text-muted': 66, 'bg-subtle': 3, 'bg-hover': 7, border: 14 };
const greysOfPage = Object.entries(TEXT_IN_GREYS)
  .map(([name, share]) => `--_page-${name}:color-mix(in srgb,var(--_text) ${share}%,var(--_page-bg));`)
  .join('');
const pageBackground = '--_page-bg:var(--_light,var(--outkit-bg))var(--_dark,var(--outkit-bg-dark,var(--_given-bg)));';

function grey(name: keyof typeof TEXT_IN_GREYS, light: string, dark: string): Defaults {
  return { [name]: [`var(--_page-${name},${light})`, `var(--_page-${name},${dark})`] };
}

const SURFACES: Defaults = {
  text: ['#0f172a', '#e6ebf3'],
  bg: ['#fff', '#0d1422'],
  ...grey('text-muted', '#64748b', '#94a3b8'),
  ...grey('bg-subtle', '#f8fafc', '#141d2e'),
  ...grey('bg-hover', '#f1f5f9', '#1c273b'),
  ...grey('border', '#e2e8f0', '#29364c'),
};

/** A page's light background would be wrong in the dark theme, so these do not carry over. */
const surfaces = declareTokens(SURFACES);

/** They do on a dark page whose `--outkit-bg` is dark too, as it is where the page switches the tokens itself. */
const givenSurfaces = Object.keys(SURFACES)
  .map((name) => `--_given-${name}:var(--outkit-${name});`)
  .join('');

const others = declareTokens(
  {
    primary: ['#2563eb', '#60a5fa'],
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

/** Declares `--_name-ink` for each accent, which is the accent as text. Fills take the accent as it is. */
function declareInks(inkOf: (colour: string) => string): CSSResult {
  const accents = ['primary', 'success', 'warning', 'error'];
  return unsafeCSS(accents.map((name) => `--_${name}-ink:${inkOf(`var(--_${name})`)};`).join(''));
}

/** The page's `--outkit-on-primary` goes with its `--outkit-primary`, so it carries over as that does. */
const declareOnPrimary = (light: string, dark = light): CSSResult =>
  declareTokens({ 'on-primary': [light, dark] }, { carriesOverToDark: true });

const ON = unsafeCSS('initial');
/** An empty value: `--_none` is never set, so this gives its empty fallback. */
const OFF = unsafeCSS('var(--_none,)');

/** The luminances that give text a contrast of 4.5:1 on a light background and on a dark one, tints included. */
const darkInks = css`
  --_ink-min: 0;
  --_ink-max: 0.13;
`;
const lightInks = css`
  --_ink-min: 0.34;
  --_ink-max: 1;
`;

const lightTheme = css`
  --_light: ${ON};
  --_dark: ${OFF};
  ${darkInks}
`;
const darkTheme = css`
  --_light: ${OFF};
  --_dark: ${ON};
  ${lightInks}
`;

/** This property does nothing outside SVG. It gives a script the token as a resolved colour. */
const resolvedBackground = css`
  flood-color: var(--outkit-bg, transparent);
`;

/** A chat's renderer resolves the tokens again, since each answer may have its own. The theme is the chat's. */
const answersInChat = css`
  outkit-renderer {
    --_light: inherit;
    --_dark: inherit;
    --_ink-min: inherit;
    --_ink-max: inherit;
  }
`;

/** For `theme="auto"`, which is also what no value and an unknown one mean. */
const FOLLOWS_PAGE = unsafeCSS(":not([theme='light'], [theme='dark'], [theme='system'])");

/**
 * Only an outermost element resolves these; the `nested` ones inside it inherit the result. The states come from
 * `PageController`. Each stands in a rule of its own, which a browser without `:state()` drops.
 */
export const tokenStyles = css`
  :host(:not([nested])) {
    ${unsafeCSS(pageBackground + greysOfPage)}${surfaces}${others}${lightTheme}
    ${declareInks((colour) => `color-mix(in srgb,${colour} 68%,var(--_text))`)}
    ${declareOnPrimary('#fff', '#000')}
    --_muted: color-mix(in srgb, var(--_text-muted) 85%, var(--_text));
    --_scheme: var(--_light, light) var(--_dark, dark);
    ${resolvedBackground}
  }
  @supports ${unsafeCSS(HAS_RELATIVE_COLOURS)} {
    :host(:not([nested])) {
      ${declareInks(readable)}
      ${declareOnPrimary(blackOrWhiteOn('var(--_primary)'))}
    }
  }
  ${answersInChat}
  /* Paper is light, and browsers leave backgrounds out of print. */
  @media screen {
    @media (prefers-color-scheme: dark) {
      :host(:not([nested], [theme='light'])) {
        ${darkTheme}
      }
    }
    :host([theme='dark']:not([nested])) {
      ${darkTheme}
    }
    :host(${FOLLOWS_PAGE}:state(light-page)) {
      ${lightTheme}
    }
    :host(${FOLLOWS_PAGE}:state(dark-page)) {
      ${darkTheme}
    }
    :host(${FOLLOWS_PAGE}:state(dark-page):state(dark-tokens)) {
      ${unsafeCSS(givenSurfaces)}
    }
    :host(:state(dark-tokens):not([nested])) {
      ${lightInks}
    }
  }
`;
