// Reads the day of a date in any language. `parseDate` has taken the time off its end.
import { BASE_YEAR, DAY_MS } from '../date.js';
import { simplified, WORD, type DateWords, type Month } from './date-words.js';

/** `2024/3/12`, `2024.03.12` or `2024. 3. 12.` */
const YEAR_FIRST = /^(\d{4})([-/.]) ?(\d\d?)\2 ?(\d\d?)\.?$/;
/** `12. 3. 2024`, or `12.03.2024 г.` with a sign for the year. */
const SPACED_DAY_FIRST = /^(\d\d?)\. ?(\d\d?)\. ?(\d{4})(?: ?\p{L})?\.?$/u;
/** `03/2024` or `03.2024 г.` Without the sign for the year, the second would be a number. */
const MONTH_AND_YEAR = /^(0[1-9]|1[0-2])(?:\/|\.(?=.*\p{L}\.))(\d{4})(?: ?\p{L}\.)?$/u;
/** An ending on a number, as in `1er` or `1º`. */
const ORDINAL_ENDING = /(?<=\d)[a-zºª]{1,3}(?= |$)/g;
/** Beside a day, a month and a year, this many unknown words leave no doubt: `den 3 maj 2024`. */
const MAX_UNKNOWN_WORDS = 2;
const MAX_DAY = 31;
/** Another calendar's months may be longer than ours, so its days are shortened until any month fits February. */
const SHORT_DAY_MS = (DAY_MS * 28) / MAX_DAY;

function parseNumeric(text: string): number | undefined {
  const yearFirst = YEAR_FIRST.exec(text);
  if (yearFirst) return Date.UTC(Number(yearFirst[1]), Number(yearFirst[3]) - 1, Number(yearFirst[4]));
  const monthAndYear = MONTH_AND_YEAR.exec(text);
  if (monthAndYear) return Date.UTC(Number(monthAndYear[2]), Number(monthAndYear[1]) - 1);
  const [, day, month, year] = SPACED_DAY_FIRST.exec(text) ?? [];
  return year ? Date.UTC(Number(year), Number(month) - 1, Number(day)) : undefined;
}

/** `rest` is what stands around the month's name. */
function parseAround({ index, isGregorian }: Month, rest: string, { fillers }: DateWords): number | undefined {
  const numbers = (rest.match(/\d+/g) ?? []).map(Number);
  const [day, ...otherDays] = numbers.filter((number) => number <= MAX_DAY);
  const [year, ...otherYears] = numbers.filter((number) => number > MAX_DAY);
  const unknown = (rest.match(WORD) ?? []).filter((word) => !fillers.has(word));
  if (otherDays.length || otherYears.length || unknown.length > (day && year ? MAX_UNKNOWN_WORDS : 0)) return undefined;
  return Date.UTC(year ?? BASE_YEAR, index) + ((day ?? 1) - 1) * (isGregorian ? DAY_MS : SHORT_DAY_MS);
}

/** A number that orders weekdays, if `text` is one and nothing else. */
export function parseWeekday(text: string, { weekdays }: DateWords): number | undefined {
  const weekday = weekdays.get(simplified(text));
  return weekday === undefined ? undefined : weekday * DAY_MS;
}

export function parseLocalDay(text: string, words: DateWords): number | undefined {
  const simple = simplified(text);
  // Of two names the weekday comes first, and Spanish shortens both Tuesday and March to `mar`.
  const months = (simple.match(words.names) ?? []).flatMap((name) => words.months.get(name) ?? []);
  const month = months.at(-1);
  if (!month) return parseNumeric(text);
  return parseAround(month, simple.replace(words.names, ' ').replace(ORDINAL_ENDING, ''), words);
}
