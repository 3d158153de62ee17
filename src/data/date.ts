const MONTH =
  /\b(jan(?:uary)?|feb(?:ruary)?|mar(?:ch)?|apr(?:il)?|may|june?|july?|aug(?:ust)?|sep(?:t|tember)?|oct(?:ober)?|nov(?:ember)?|dec(?:ember)?)\b\.?/;
const MONTHS = 'janfebmaraprmayjunjulaugsepoctnovdec';
const WEEKDAY = /^(mon|tue|wed|thu|fri|sat|sun)(?:s|r|rs|day|sday|nesday|rsday|urday)?\b[.,]? ?/;
const WEEKDAYS = 'montuewedthufrisatsun';
const TIME =
  /(?:^|[ t,]+(?:at )?)(\d{1,2})(?::(\d\d)(?::(\d\d(?:\.\d+)?))?|(?= ?[ap]m)) ?([ap]m)?(?:z| utc|([-+]\d\d):?(\d\d))?$/;
const NUMERIC = /^(\d{1,2})([./-])(\d{1,2})\2(\d{4}|\d\d(?=$))$/;

/** Whether dates such as `03/04/2025` among `texts` give the day first. */
export function isDayFirst(texts: readonly string[]): boolean {
  return texts.some((text) => /^(1[3-9]|[23]\d)[/-]\d{1,2}[/-]\d\d|^\d{1,2}\.\d{1,2}\.\d{4}/.test(text));
}

function parseDay(text: string, dayFirst: boolean): number {
  const iso = /^(\d{4})[-/](0[1-9]|1[0-2])(?:[-/](\d\d))?$/.exec(text);
  if (iso) return Date.UTC(+iso[1]!, +iso[2]! - 1, +(iso[3] ?? 1));

  const [, first, separator, second, year = ''] = NUMERIC.exec(text) ?? [];
  // `1.2.30` is a version.
  if (first && second && (separator !== '.' || year.length === 4)) {
    return Date.UTC(
      year.length === 2 ? 2000 + +year : +year,
      +(dayFirst ? second : first) - 1,
      +(dayFirst ? first : second),
    );
  }

  const quarter = /^q([1-4]) (\d{4})$/.exec(text);
  if (quarter) return Date.UTC(+quarter[2]!, +quarter[1]! * 3 - 3);

  const month = MONTH.exec(text);
  const numbers = month && /^[\s,-]*(?:(\d{1,2})(?:st|nd|rd|th)?\b)?[\s,-]*(\d{4})?$/.exec(text.replace(MONTH, ' '));
  if (!numbers) return NaN;
  return Date.UTC(+(numbers[2] ?? 2000), MONTHS.indexOf(month[1]!.slice(0, 3)) / 3, +(numbers[1] ?? 1));
}

/** A number that orders dates, times, months and weekdays, or NaN. `Date.parse` would accept almost anything. */
export function parseDate(text: string, dayFirst = false): number {
  if (text.length > 48) return NaN;
  const lower = text.trim().toLowerCase();
  const [clock = '', hours = 0, minutes = 0, seconds = 0, half, zoneHours = '0', zoneMinutes = 0] =
    TIME.exec(lower) ?? [];
  const dated = lower.slice(0, lower.length - clock.length);
  const [weekday = '', name] = WEEKDAY.exec(dated) ?? [];
  const rest = dated.slice(weekday.length);
  if (!rest && !name && !clock) return NaN;

  const day = rest ? parseDay(rest, dayFirst) : name ? (WEEKDAYS.indexOf(name) / 3) * 864e5 : 0;
  const hour = half ? (+hours % 12) + (half === 'pm' ? 12 : 0) : +hours;
  const zone = +zoneHours * 60 + +zoneMinutes * (zoneHours[0] === '-' ? -1 : 1);
  return day + ((hour * 60 + +minutes - zone) * 60 + +seconds) * 1000;
}
