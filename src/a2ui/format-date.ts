// Dates by a Unicode TR35 pattern. As in the official client, a time shows as it was written, in its own offset.

const ISO_DATE = /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d(?::\d\d(?:\.\d+)?)?) ?(Z|[+-]\d\d:?\d\d)?)?$/;
const ISO_TIME = /^\d\d:\d\d/;
/** Text in quotes, where two stand for one, or a run of one letter. */
const TOKEN = /'((?:[^']|'')*)'|([a-zA-Z])\2*/g;

interface WrittenDate {
  /** Its fields in UTC are the written ones. */
  clock: Date;
  offset: string;
}

function writtenDateOf(value: unknown): WrittenDate | undefined {
  if (typeof value === 'number') return new Date(value).getTime() ? { clock: new Date(value), offset: 'Z' } : undefined;
  if (typeof value !== 'string') return undefined;
  const [, day, time = '00:00', offset = 'Z'] =
    ISO_DATE.exec(ISO_TIME.test(value) ? `1970-01-01T${value}` : value) ?? [];
  const clock = new Date(`${day}T${time}Z`);
  // `Date` takes 30 February for a day in March.
  return day && clock.toJSON()?.startsWith(day) ? { clock, offset } : undefined;
}

const nameFormats = new Map<string, Intl.DateTimeFormat>();

function nameOf(clock: Date, field: 'month' | 'weekday', letters: number, locale?: string): string {
  const width = ['long', 'narrow'][letters - 4] ?? 'short';
  const key = `${locale} ${field} ${width}`;
  const options = { [field]: width, timeZone: 'UTC', calendar: 'gregory' };
  const format = nameFormats.get(key) ?? new Intl.DateTimeFormat(locale, options);
  nameFormats.set(key, format);
  return format.format(clock);
}

function fieldOf(token: string, { clock, offset }: WrittenDate, locale?: string): string {
  const { length } = token;
  const padded = (count: number): string => String(count).padStart(length, '0');
  const hours = clock.getUTCHours();
  switch (token[0]) {
    case 'y':
    case 'Y':
      return padded(length === 2 ? clock.getUTCFullYear() % 100 : clock.getUTCFullYear());
    case 'M':
    case 'L':
      return length > 2 ? nameOf(clock, 'month', length, locale) : padded(clock.getUTCMonth() + 1);
    case 'E':
      return nameOf(clock, 'weekday', length, locale);
    case 'd':
      return padded(clock.getUTCDate());
    case 'H':
      return padded(hours);
    case 'h':
      return padded(hours % 12 || 12);
    case 'm':
      return padded(clock.getUTCMinutes());
    case 's':
      return padded(clock.getUTCSeconds());
    case 'S':
      return String(clock.getUTCMilliseconds()).padStart(3, '0').padEnd(length, '0').slice(0, length);
    case 'a':
      return hours < 12 ? 'AM' : 'PM';
    case 'X':
      return offset;
    case 'z':
      return offset === 'Z' ? 'UTC' : `UTC${offset}`;
    default:
      return token;
  }
}

/** `value` is an ISO date, time or both, or milliseconds since 1970. Anything else gives empty text. */
export function formatDate(value: unknown, pattern: string, locale?: string): string {
  const date = writtenDateOf(value);
  if (!date) return '';
  if (pattern === 'ISO') return new Date(date.clock.toJSON().replace('Z', date.offset)).toJSON() ?? '';
  return (pattern || 'yyyy-MM-dd').replace(TOKEN, (token, quoted?: string) =>
    quoted === undefined ? fieldOf(token, date, locale) : quoted.replaceAll("''", "'") || "'",
  );
}
