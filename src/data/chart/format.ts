export type Measure = (text: string) => number;

const CURRENCY = /^[A-Z]{0,2}\p{Sc}$/u;

let formats: Record<'compact' | 'plain' | 'scientific', Intl.NumberFormat> | undefined;

function digitsOf(value: number, compact: boolean): string {
  formats ??= {
    compact: new Intl.NumberFormat(undefined, { notation: 'compact', maximumSignificantDigits: 15 }),
    plain: new Intl.NumberFormat(undefined, { maximumSignificantDigits: 12 }),
    scientific: new Intl.NumberFormat(undefined, { notation: 'scientific', maximumSignificantDigits: 12 }),
  };
  const isExtreme = value >= 1e15 || (value > 0 && value < 1e-6);
  return formats[isExtreme ? 'scientific' : compact ? 'compact' : 'plain'].format(value);
}

/** Whether a unit is short enough to stand on every tick. */
export const isSymbol = (unit: string): boolean => CURRENCY.test(unit) || /^(%|°[CF]?|[x×])$/.test(unit);

export function formatValue(value: number, unit = '', compact = false): string {
  const [sign, digits] = [value < 0 ? '−' : '', digitsOf(Math.abs(value), compact)];
  return CURRENCY.test(unit) ? sign + unit + digits : `${sign}${digits}${!unit || isSymbol(unit) ? '' : ' '}${unit}`;
}

export const formatShare = (share: number): string =>
  share.toLocaleString(undefined, { style: 'percent', maximumFractionDigits: share < 0.1 ? 1 : 0 });

export function formatTicks(ticks: number[], unit = ''): string[] {
  const areYears = !unit && ticks.every((tick) => Number.isInteger(tick) && tick >= 1500 && tick <= 2200);
  const compact = ticks.some((tick) => Math.abs(tick) >= 10_000);
  return ticks.map((tick) => (areYears ? String(tick) : formatValue(tick, isSymbol(unit) ? unit : '', compact)));
}

/** `text`, cut with an ellipsis to at most `width`. */
export function shorten(text: string, width: number, measure: Measure): string {
  if (measure(text) <= width) return text;
  const characters = [...text.slice(0, 200)];
  while (characters.length && measure(`${characters.join('')}…`) > width) characters.pop();
  return `${characters.join('').trimEnd()}…`;
}
