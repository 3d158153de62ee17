// Reads the label of an event as a point in time.
import { parseDate } from '../../data/date.js';
import { readMarker } from './markers.js';

/** The languages whose months have names, which `Intl` knows. Others count their months. */
const LOCALES = ['de', 'es', 'fr', 'it', 'pt', 'pl', 'tr', 'ru', 'ar'];
/** A date without a year falls in this one, which has every day. */
const LEAP_YEAR = 2000;

/** `1969`, `c. 1500`, `early 1990s`, `1980er`, `2020年代` or `1961 г.`. */
const YEAR =
  /^(?:c\.|ca\.|early|mid|late|spring|summer|autumn|fall|winter)?[ -]?(1\d{3}|20\d\d)(?:s|er|-е| ?[年년][代대]?| г\.?| год| r\.?)?$/i;
/** `AD 79`, `79 CE` or `c. 300 BC`. It captures the year after the era, the year before it, and `BC`. */
const ERA_YEAR = /^(?:c\. ?)?(?:(?:AD|CE) (\d{1,4})|(\d{1,4}) ?(?:(BCE?)|AD|CE))$/;
/** The second half of a range. A bare hyphen parts one only after a year or a time, because dates hold hyphens too. */
const RANGE_END = /(?: ?[–—~〜～]| -|(?<=^\d{4}|:\d\d)-| to ).*$/;
/** `(Swim)` after a date. */
const REMARK = / ?[(（][^()]*[)）]$/;
/** `1969年7月20日` or `7월 20일`, of which the year or the day may be missing. */
const DATE_WITH_UNITS = /^(?:(\d{4})[年년] ?)?(?:(\d\d?)[月월] ?(?:(\d\d?)[日일])?)?$/;
/** `20. Juli 1969`, `20 de julio de 1969` or `июль 1969 г.` It captures the day, the month's name and the year. */
const DATE_WITH_NAME = /^(?:(\d\d?)(?:\.|er)? (?:de )?)?(\p{L}+)(?: (?:de )?(\d{4})(?: (?:г|года|r)\.?)?)?$/u;

function yearOf(text: string): number | undefined {
  const [, afterEra, beforeEra, isBc] = ERA_YEAR.exec(text) ?? [];
  const digits = YEAR.exec(text)?.[1] ?? afterEra ?? beforeEra;
  if (!digits) return undefined;
  return isBc ? -Number(digits) : Number(digits);
}

function dateWithUnits(text: string): number | undefined {
  const [, year, month, day] = DATE_WITH_UNITS.exec(text) ?? [];
  return year || month ? Date.UTC(Number(year ?? LEAP_YEAR), Number(month ?? 1) - 1, Number(day ?? 1)) : undefined;
}

let monthsByName: Map<string, number> | undefined;

/** The month that a word names in any of `LOCALES`, alone or as a date inflects it. */
function monthOf(word: string): number | undefined {
  if (!monthsByName) {
    monthsByName = new Map();
    for (const locale of LOCALES) {
      for (const day of [undefined, 'numeric'] as const) {
        const format = new Intl.DateTimeFormat(locale, { month: 'long', day });
        for (let month = 0; month < 12; month++) {
          const name = format.formatToParts(new Date(LEAP_YEAR, month)).find(({ type }) => type === 'month');
          if (name) monthsByName.set(name.value.toLowerCase(), month);
        }
      }
    }
  }
  return monthsByName.get(word.toLowerCase());
}

function dateWithMonthName(text: string): number | undefined {
  const [, day, name, year] = DATE_WITH_NAME.exec(text) ?? [];
  const month = name && (day || year) ? monthOf(name) : undefined;
  return month === undefined ? undefined : Date.UTC(Number(year ?? LEAP_YEAR), month, Number(day ?? 1));
}

/** The time at which a label starts, or `NaN` if it is no date. */
export function timeOf(label: string): number {
  const start = label.replace(REMARK, '').replace(RANGE_END, '');
  const year = yearOf(start);
  if (year !== undefined) return new Date(0).setUTCFullYear(year);
  const date = parseDate(start);
  if (!Number.isNaN(date)) return date;
  const marker = readMarker(start);
  if (marker?.text === start && marker.unit !== 'step' && marker.unit !== 'phase') return marker.number;
  return dateWithUnits(start) ?? dateWithMonthName(start) ?? NaN;
}
