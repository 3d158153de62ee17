// Reads numbers as people write them, with a sign, a currency, separators and a unit.

/** How a column writes its numbers. One cell alone is often ambiguous, so this is read from many. */
export interface NumberStyle {
  /** `1.200,5` rather than `1,200.5`. */
  decimalComma?: boolean;
  /** `B` is bytes, not billions. */
  bytes?: boolean;
  /** `m` is minutes, not metres. */
  minutes?: boolean;
}

/** A number with all that may stand around it. `parseQuantity` names what each line captures. */
const QUANTITY = new RegExp(
  [
    /^[~≈<>≤≥]? ?/u, // "About" or "at most", which changes nothing.
    /(\()?/u, // An accountant's bracket, which makes the number negative.
    /([-+−–])? ?/u, // A sign before the currency.
    /([A-Z]{0,3}\p{Sc}|[A-Z]{3} |kr\.? )? ?/u, // A currency: `US$`, `CHF ` or `kr. `.
    /([-−])?/u, // A sign after the currency.
    /(\d{1,3}(?:[ '’]\d{3})+(?:[.,]\d+)?|\d[\d.,]*|\.\d+)/u, // The digits: `1 200,5`, `1,200.5` or `.5`.
    /([eE][-+]?\d+)? ?/u, // An exponent.
    /(.{0,24})$/u, // The rest, for `SUFFIX`.
  ]
    .map(({ source }) => source)
    .join(''),
  'u',
);
/** After the number: a range's other end, a unit, a currency or a remark in brackets. It captures the unit. */
const SUFFIX = /^(?:(?:[-–—]|to) ?\p{Sc}?[\d.,]+ ?)?([\p{L}µ]*)[^\d(]*[23]?(?:\(.*\))?$/u;
/** A time in several units, such as `1h 30m`. It captures the largest unit's share, and the rest. */
const DURATION = /^(\d+ ?[dhm][a-z]{0,6}) ?(\d.{0,20}[hmns])$/;

/** What a word after a number multiplies it by. Times become seconds. The first match counts. */
const SCALES: [RegExp, number][] = [
  [/^(k|K|[Tt]housand)$/, 1e3],
  [/^(M|MM|mn|Mio|[Mm]illion)$/, 1e6],
  [/^(B|[Bb]n|[Bb]illion)$/, 1e9],
  [/^(T|tn|[Tt]rillion)$/, 1e12],
  [/^(万亿|萬億|兆)/, 1e12],
  [/^[亿億억]/, 1e8],
  [/^[万萬만]/, 1e4],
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

/** NaN where the separators are not in their places. Groups of two digits are the Indian way: `1,20,000`. */
function digitsToNumber(digits: string, { decimalComma }: NumberStyle): number {
  if (decimalComma && /^(\d{1,3}(\.\d{3})+|\d+)(,\d+)?$/.test(digits)) {
    return Number(digits.replaceAll('.', '').replace(',', '.'));
  }
  return /^(\d{1,3}(,\d{2,3})+|\d*)(\.\d*)?$/.test(digits) ? Number(digits.replaceAll(',', '')) : NaN;
}

function scaleOf(unit: string, style: NumberStyle, { isMoney }: { isMoney: boolean }): number {
  let word = unit;
  // Beside money, `m` and `b` are millions and billions. Elsewhere they are units.
  if (isMoney && unit.length === 1) word = unit.toUpperCase();
  else if (style.minutes && unit === 'm') word = 'min';
  if (style.bytes && word === 'B') return 1;
  return SCALES.find(([pattern]) => pattern.test(word))?.[1] ?? 1;
}

/** The size that text such as `$1.2M`, `(450)`, `12 %` or `300 ms` stands for, or NaN. Units scale to their base. */
export function parseQuantity(text: string, style: NumberStyle = numberStyleOf([text])): number {
  const [, larger, smaller] = DURATION.exec(text) ?? [];
  if (larger && smaller) return parseQuantity(larger, { minutes: true }) + parseQuantity(smaller, { minutes: true });

  const [, bracket, sign, currency, innerSign, digits, exponent = 'e0', rest = ''] =
    QUANTITY.exec(text.trim().replace(/\s/g, ' ')) ?? [];
  const unit = SUFFIX.exec(rest)?.[1];
  if (!digits || unit === undefined) return NaN;
  const scale = scaleOf(unit, style, { isMoney: currency !== undefined });
  const size = digitsToNumber(digits.replace(/[ '’]/g, ''), style) * Number(`1${exponent}`) * scale;
  const isNegative = bracket || innerSign || (sign && sign !== '+');
  return isNegative ? -size : size;
}
