// What an app is told of the page around it.
import { isEqual } from '../../src/core/values.js';
import type { DisplayMode, HostContext } from '../../src/mcp/app-messages.js';
import { STYLE_VARIABLES } from '../../src/mcp/style-variables.js';

/** The standard has more variables than the kit has tokens. Left out, these would keep an app's own, clashing colours. */
const ALIASES: Record<string, keyof typeof STYLE_VARIABLES> = {
  '--color-text-tertiary': 'text-muted',
  '--color-text-inverse': 'bg',
  '--color-background-inverse': 'text',
  '--color-border-primary': 'border',
  '--color-border-secondary': 'border',
  '--color-ring-primary': 'primary',
};

function variablesOf(style: CSSStyleDeclaration): Record<string, string> {
  // The token for the size may be a keyword, with which an app cannot calculate.
  const valueOf = (token: string): string =>
    token === 'font-size' ? style.fontSize : style.getPropertyValue(`--_${token}`).trim();
  return Object.fromEntries([
    ...Object.entries(STYLE_VARIABLES).map(([token, variable]) => [variable, valueOf(token)]),
    ...Object.entries(ALIASES).map(([variable, token]) => [variable, valueOf(token)]),
  ]);
}

export interface Surroundings {
  displayMode: DisplayMode;
  maxHeight: number;
  locale?: string;
}

export function hostContextAt(frame: HTMLElement, { displayMode, maxHeight, locale }: Surroundings): HostContext {
  const style = getComputedStyle(frame);
  const { clientWidth: width, clientHeight: height } = frame;
  const vertical = displayMode === 'fullscreen' ? { height } : { maxHeight };
  return {
    theme: style.colorScheme === 'dark' ? 'dark' : 'light',
    styles: { variables: variablesOf(style) },
    locale: locale ?? navigator.language,
    timeZone: new Intl.DateTimeFormat().resolvedOptions().timeZone,
    platform: 'web',
    displayMode,
    availableDisplayModes: ['inline', 'fullscreen'],
    // A frame in a closed popup has no width, and an app should not lay itself out for none.
    containerDimensions: width ? { width, ...vertical } : vertical,
  };
}

/** The fields of `context` that differ from those of `before`, if any do. */
export function changesOf(context: HostContext, before: HostContext): HostContext | undefined {
  const changed = Object.entries(context).filter(([name, value]) => !isEqual(value, Reflect.get(before, name)));
  return changed.length ? Object.fromEntries(changed) : undefined;
}
