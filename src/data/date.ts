// Reads dates and times as people write them in a table, so that a column of them can be sorted.

const MONTHS = ['jan', 'feb', 'mar', 'apr', 'may', 'jun', 'jul', 'aug', 'sep', 'oct', 'nov', 'dec'];
const WEEKDAYS = ['mon', 'tue', 'wed', 'thu', 'fri', 'sat', 'sun'];

const MONTH_NAME =
  /\b(?:jan(?:uary)?|feb(?:ruary)?|mar(?:ch)?|apr(?:il)?|may|june?|july?|aug(?:ust)?|sep(?:t|tember)?|oct(?:ober)?|nov(?:ember)?|dec(?:ember)?)\b\.?/;
/** A weekday at the start, whole or shortened: `tue`, `tues.`, `tuesday,`. */
const WEEKDAY = /^(mon|tue|wed|thu|fri|sat|sun)(?:s|r|rs|day|sday|nesday|rsday|urday)?\b[.,]? ?/;
/** A time at the end: `9:30`, `1 pm`, `t09:30:15+02:00`. It captures hours, minutes, seconds, am or pm, and the zone. */
const TIME =
  /(?:^|[ t,]+(?:at )?)(\d{1,2})(?::(\d\d)(?::(\d\d(?:\.\d+)?))?|(?= ?[ap]m)) ?([ap]m)?(?:z| utc|([-+]\d\d):?(\d\d))?$/;
/** `2025-03-04`, or only `2025-03`. */
const YEAR_FIRST = /^(\d{4})[-/](0[1-9]|1[0-2])(?:[-/](\d\d))?$/;
/** `03/04/2025`, `3-4-25` or `3.4.2025`. */
const YEAR_LAST = /^(\d{1,2})([./-])(\d{1,2})\2(\d{4}|\d\d)$/;
const QUARTER = /^q([1-4]) (\d{4})$/;
/** What may stand around a month's name: a day such as `3rd`, and a year. */
const DAY_AND_YEAR = /^[\s,-]*(?:(\d{1,2})(?:st|nd|rd|th)?\b)?[\s,-]*(\d{4})?$/;
/** The first number is too large for a month, or the date has dots, which are written only with the day first. */
const SURELY_DAY_FIRST = /^(1[3-9]|[23]\d)[/-]\d{1,2}[/-]\d\d|^\d{1,2}\.\d{1,2}\.\d{4}/;

/** Longer text is no date, and is not worth searching. */
const MAX_LENGTH = 48;
export const DAY_MS = 24 * 60 * 60 * 1000;
/** Years of two digits count from here. Dates without a year fall in it, and as a leap year it has every day. */
export const BASE_YEAR = 2000;

/** Whether dates such as `03/04/2025` among `texts` give the day first. */
export function isDayFirst(texts: readonly string[]): boolean {
  return texts.some((text) => SURELY_DAY_FIRST.test(text));
}

function parseYearFirst(text: string): number | undefined {
  const [, year, month, day = 1] = YEAR_FIRST.exec(text) ?? [];
  return year ? Date.UTC(Number(year), Number(month) - 1, Number(day)) : undefined;
}

function parseYearLast(text: string, dayFirst: boolean): number | undefined {
  const [, first, separator, second, year] = YEAR_LAST.exec(text) ?? [];
  if (!year) return undefined;
  const isShortYear = year.length === 2;
  // `1.2.30` is a version number.
  if (separator === '.' && isShortYear) return undefined;
  const day = dayFirst ? first : second;
  const month = dayFirst ? second : first;
  return Date.UTC(Number(year) + (isShortYear ? BASE_YEAR : 0), Number(month) - 1, Number(day));
}

function parseQuarter(text: string): number | undefined {
  const [, quarter, year] = QUARTER.exec(text) ?? [];
  return quarter ? Date.UTC(Number(year), (Number(quarter) - 1) * 3) : undefined;
}

function parseNamedMonth(text: string): number | undefined {
  const [name] = MONTH_NAME.exec(text) ?? [];
  if (!name) return undefined;
  const numbers = DAY_AND_YEAR.exec(text.replace(MONTH_NAME, ' '));
  if (!numbers) return undefined;
  const [, day = 1, year = BASE_YEAR] = numbers;
  return Date.UTC(Number(year), MONTHS.indexOf(name.slice(0, 3)), Number(day));
}

function parseDay(text: string, dayFirst: boolean): number {
  return parseYearFirst(text) ?? parseYearLast(text, dayFirst) ?? parseQuarter(text) ?? parseNamedMonth(text) ?? NaN;
}

/** The milliseconds since midnight UTC that a match of `TIME` stands for. */
function timeOfDay(match: RegExpExecArray): number {
  const [, hours, minutes = 0, seconds = 0, amOrPm, zoneHours = '0', zoneMinutes = 0] = match;
  let hour = Number(hours);
  if (amOrPm) hour = (hour % 12) + (amOrPm === 'pm' ? 12 : 0);
  const zoneSign = zoneHours.startsWith('-') ? -1 : 1;
  const zoneOffset = Number(zoneHours) * 60 + Number(zoneMinutes) * zoneSign;
  return ((hour * 60 + Number(minutes) - zoneOffset) * 60 + Number(seconds)) * 1000;
}

interface DateOptions {
  dayFirst?: boolean;
  /** Reads what stands before the time in a language of its own. Where it gives nothing, English is tried. */
  parseOwnDay?: (text: string) => number | undefined;
}

/** A number that orders dates, times, months and weekdays, or NaN. `Date.parse` would accept almost anything. */
export function parseDate(text: string, { dayFirst = false, parseOwnDay }: DateOptions = {}): number {
  if (text.length > MAX_LENGTH) return NaN;
  const lower = text.trim().toLowerCase();
  const timeMatch = TIME.exec(lower);
  const time = timeMatch ? timeOfDay(timeMatch) : 0;
  const beforeTime = lower.slice(0, timeMatch?.index);
  const ownDay = parseOwnDay?.(beforeTime);
  if (ownDay !== undefined) return ownDay + time;

  const [writtenWeekday = '', weekday] = WEEKDAY.exec(beforeTime) ?? [];
  const day = beforeTime.slice(writtenWeekday.length);

  if (day) return parseDay(day, dayFirst) + time;
  if (weekday) return WEEKDAYS.indexOf(weekday) * DAY_MS + time;
  return timeMatch ? time : NaN;
}
