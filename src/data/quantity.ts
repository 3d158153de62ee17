/** What only a cell's neighbours can tell. */
export interface NumberStyle {
  /** `1.200,5` rather than `1,200.5`. */
  decimalComma?: boolean;
  /** `B` is bytes, not billions. */
  bytes?: boolean;
  /** `m` is minutes, not metres. */
  minutes?: boolean;
}

const QUANTITY =
  /^[~≈<>≤≥]? ?(\()?([-+−–])? ?([A-Z]{0,3}\p{Sc}|[A-Z]{3} |kr\.? )? ?([-−])?(\d{1,3}(?:[ '’]\d{3})+(?:[.,]\d+)?|\d[\d.,]*|\.\d+)([eE][-+]?\d+)? ?(.{0,24})$/u;
/** After the number: a range's other end, a unit, a currency or a remark in brackets. */
const SUFFIX = /^(?:(?:[-–—]|to) ?\p{Sc}?[\d.,]+ ?)?([\p{L}µ]*)[^\d(]*[23]?(?:\(.*\))?$/u;
const DURATION = /^(\d+ ?[dhm][a-z]{0,6}) ?(\d.{0,20}[hmns])$/;

const SCALES: [RegExp, number][] = [
  [/^(k|K|[Tt]housand)$/, 1e3],
  [/^(M|MM|mn|Mio|[Mm]illion)$/, 1e6],
  [/^(B|[Bb]n|[Bb]illion)$/, 1e9],
  [/^(T|tn|[Tt]rillion)$/, 1e12],
  [/^(ki?b(ps)?|kg|km|khz|kwh?)$/i, 1e3],
  [/^(Mi?B|Mbps|MHz|MWh?)$/, 1e6],
  [/^(Gi?B|Gbps|GHz|GWh?)$/, 1e9],
  [/^Ti?B$/, 1e12],
  [/^(ms|mg|mm|ml)$/, 1e-3],
  [/^cm$/, 1e-2],
  [/^[µμu]s$/, 1e-6],
  [/^ns$/, 1e-9],
  [/^min(ute)?s?$/, 60],
  [/^(h|hrs?|hours?)$/, 3600],
  [/^d(ays?)?$/, 86400],
  [/^weeks?$/, 604800],
  [/^months?$/, 2629800],
  [/^(yrs?|years?)$/, 31557600],
];

export function numberStyleOf(texts: readonly string[]): NumberStyle {
  return {
    decimalComma: texts.some((text) => /\d,\d{1,2}(?![\d,])|\d\.\d{3}[.,]\d/.test(text)),
    bytes: texts.some((text) => /\d ?[kKMGT]i?B\b/.test(text)),
    minutes: texts.some((text) => /\d ?[hs]\b/.test(text)),
  };
}

function digitsToNumber(digits: string, decimalComma: boolean): number {
  if (decimalComma && /^(\d{1,3}(\.\d{3})+|\d+)(,\d+)?$/.test(digits)) {
    return Number(digits.replaceAll('.', '').replace(',', '.'));
  }
  return /^(\d{1,3}(,\d{2,3})+|\d*)(\.\d*)?$/.test(digits) ? Number(digits.replaceAll(',', '')) : NaN;
}

/** The size that text such as `$1.2M`, `(450)`, `12 %` or `300 ms` stands for, or NaN. Units scale to their base. */
export function parseQuantity(text: string, style: NumberStyle = numberStyleOf([text])): number {
  const [, larger, smaller] = DURATION.exec(text) ?? [];
  if (smaller) return parseQuantity(larger!, { minutes: true }) + parseQuantity(smaller, { minutes: true });
  const [, bracket, sign, currency, innerSign, digits, exponent = 'e0', rest = ''] =
    QUANTITY.exec(text.trim().replace(/\s/g, ' ')) ?? [];
  const unit = SUFFIX.exec(rest)?.[1];
  if (!digits || unit === undefined) return NaN;
  // Beside money, `m` and `b` are millions and billions; elsewhere they are units.
  const word = currency && unit.length === 1 ? unit.toUpperCase() : style.minutes && unit === 'm' ? 'min' : unit;
  const scale = style.bytes && word === 'B' ? 1 : (SCALES.find(([pattern]) => pattern.test(word))?.[1] ?? 1);
  const negative = bracket || innerSign || (sign && sign !== '+');
  const size = digitsToNumber(digits.replace(/[ '’]/g, ''), !!style.decimalComma) * Number(`1${exponent}`) * scale;
  return negative ? -size : size;
}
