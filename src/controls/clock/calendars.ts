/** Dates of other calendars, converted by finding the day that `Intl` gives those numbers. */
import type { Moment } from './moment.js';

const dayLength = 86_400_000;

export interface CalendarDate {
  /** A day in the era that the year is counted in, as a time. Without it, the present era. */
  era?: number;
  year: number;
  /** A number, or in the Hebrew calendar a name. */
  month: string;
  day: number;
}

/** The calendars whose dates are recognized in any language, by the name of their era or month. */
export const namedCalendars = ['japanese', 'roc', 'buddhist', 'islamic-umalqura', 'persian', 'hebrew'];

/** Calendars that are in daily use beside the one that `Intl` chooses. */
const customary: Record<string, string> = {
  ar: 'islamic-umalqura',
  fa: 'persian',
  he: 'hebrew',
  km: 'buddhist',
  lo: 'buddhist',
  th: 'buddhist',
};

/** The calendars that a date of bare numbers may be in, the locale's own first. */
export function calendarsOf(locale: string | undefined): string[] {
  const { calendar, locale: tag } = new Intl.DateTimeFormat(locale).resolvedOptions();
  const second = calendar === 'gregory' ? customary[new Intl.Locale(tag).language] : undefined;
  return [...new Set([calendar, 'gregory', second ?? calendar])];
}

/** Gives a function that tells what a calendar calls the day at a time. */
export function namerOf(calendar: string): (time: number) => Omit<CalendarDate, 'era'> & { eraName?: string } {
  const numeric = { year: 'numeric', month: 'numeric', day: 'numeric' } as const;
  const format = new Intl.DateTimeFormat('en', { ...numeric, era: 'long', calendar, timeZone: 'UTC' });
  return (time) => {
    const parts = Object.fromEntries(format.formatToParts(time).map(({ type, value }) => [type, value]));
    return { eraName: parts.era, year: Number(parts.year), month: parts.month ?? '', day: Number(parts.day) };
  };
}

/** Undefined if there is no such day, as in a year after its era had ended. */
export function toGregorian(
  { era = Date.now(), year, month, day }: CalendarDate,
  calendar: string,
): Moment | undefined {
  if (calendar === 'gregory') return { year, month: +month, day };
  const nameOf = namerOf(calendar);
  const start = nameOf(era);
  const daysInYear = calendar.startsWith('islamic') ? 354.37 : 365.25;
  const estimate = era + (year - start.year) * daysInYear * dayLength;
  if (Number.isNaN(estimate)) return undefined;
  // Visit each month of the year before and the year after, and go from there to the day.
  for (let days = -400; days <= 400; days += 20) {
    const visited = estimate + days * dayLength;
    const date = new Date(visited + (day - nameOf(visited).day) * dayLength);
    const name = nameOf(+date);
    if (name.eraName === start.eraName && name.year === year && name.month === month && name.day === day)
      return { year: date.getUTCFullYear(), month: date.getUTCMonth() + 1, day: date.getUTCDate() };
  }
  return undefined;
}
