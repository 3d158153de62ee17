import type { ThreadSummary } from '../../src/threads/thread.js';
import type { ResolvedStrings } from '../base/strings.js';

const DAY_MS = 86_400_000;
const DAYS_OF_WEEK = 7;

/** Whole calendar days, which a change of the clocks does not disturb. */
const dayNumberOf = (date: Date): number => Date.UTC(date.getFullYear(), date.getMonth(), date.getDate()) / DAY_MS;

/** Threads under "Today", "Yesterday", "Previous 7 days" and then their month, in the order in which they are given. */
export function groupByDate(
  threads: readonly ThreadSummary[],
  strings: ResolvedStrings,
  now = new Date(),
): Map<string, ThreadSummary[]> {
  const locale = strings.locale ?? 'en';
  const days = new Intl.RelativeTimeFormat(locale, { numeric: 'auto' });
  const months = new Intl.DateTimeFormat(locale, { month: 'long', year: 'numeric' });
  const labelOf = (date: Date): string => {
    const age = Math.max(0, dayNumberOf(now) - dayNumberOf(date));
    if (age <= 1) return days.format(-age, 'day');
    return age <= DAYS_OF_WEEK ? strings.previousWeek : months.format(date);
  };
  const groups = new Map<string, ThreadSummary[]>();
  for (const thread of threads) {
    const label = labelOf(new Date(thread.updatedAt)).replace(/^./u, (first) => first.toLocaleUpperCase(locale));
    if (!groups.get(label)?.push(thread)) groups.set(label, [thread]);
  }
  return groups;
}
