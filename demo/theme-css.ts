// What the theme editor lets you choose, and the CSS that follows from it.

export const FONTS = {
  System: 'system-ui, sans-serif',
  Humanist: 'Optima, Candara, "Noto Sans", sans-serif',
  Serif: 'Charter, Georgia, "Noto Serif", serif',
  Monospace: 'ui-monospace, Menlo, Consolas, monospace',
};

export const DENSITIES = {
  Compact: { 'font-size': '14px', gap: '0.7em', padding: '0.75em' },
  Regular: { 'font-size': '16px', gap: '1em', padding: '1em' },
  Roomy: { 'font-size': '17px', gap: '1.4em', padding: '1.5em' },
};

/** Each surface token's light and dark colour. */
type Greys = Record<string, [light: string, dark: string]>;

export const GREYS = {
  Slate: {},
  Neutral: {
    text: ['#171717', '#ededed'],
    'text-muted': ['#6b6b6b', '#a3a3a3'],
    bg: ['#ffffff', '#141414'],
    'bg-subtle': ['#fafafa', '#1c1c1c'],
    'bg-hover': ['#f2f2f2', '#282828'],
    border: ['#e5e5e5', '#353535'],
  },
  Warm: {
    text: ['#292018', '#f1e9df'],
    'text-muted': ['#75675a', '#b0a393'],
    bg: ['#fffdf8', '#1b1713'],
    'bg-subtle': ['#faf6ed', '#231e19'],
    'bg-hover': ['#f4eee1', '#302922'],
    border: ['#e8dfce', '#3f362d'],
  },
} satisfies Record<string, Greys>;

export interface Look {
  primary: string;
  primaryDark: string;
  radius: number;
  font: keyof typeof FONTS;
  density: keyof typeof DENSITIES;
  greys: keyof typeof GREYS;
}

export const PRESETS = {
  Default: {
    primary: '#2563eb',
    primaryDark: '#60a5fa',
    radius: 8,
    font: 'System',
    density: 'Regular',
    greys: 'Slate',
  },
  Taxi: {
    primary: '#ffcc00',
    primaryDark: '#ffcc00',
    radius: 14,
    font: 'Humanist',
    density: 'Regular',
    greys: 'Neutral',
  },
  Journal: { primary: '#9a3412', primaryDark: '#fb923c', radius: 3, font: 'Serif', density: 'Roomy', greys: 'Warm' },
  Console: {
    primary: '#171717',
    primaryDark: '#4ade80',
    radius: 0,
    font: 'Monospace',
    density: 'Compact',
    greys: 'Neutral',
  },
} satisfies Record<string, Look>;

/** The editor shows the blocks with this very text, so what you copy is what you saw. */
export function cssOf({ primary, primaryDark, radius, font, density, greys }: Look, selector = ':root'): string {
  const colours: Greys = { primary: [primary, primaryDark], ...GREYS[greys] };
  const tokens = [
    ...Object.entries(colours).map(([name, [light]]) => [name, light]),
    ...Object.entries({ radius: `${radius}px`, font: FONTS[font], ...DENSITIES[density] }),
    ...Object.entries(colours).flatMap(([name, [light, dark]]) => (dark === light ? [] : [[`${name}-dark`, dark]])),
  ];
  return `${selector} {\n${tokens.map(([name, value]) => `  --outkit-${name}: ${value};\n`).join('')}}\n`;
}
