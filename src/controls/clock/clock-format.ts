import type { Unit } from './moment.js';

export type Segment = Unit | 'dayPeriod';

/** How a locale lays out a date or time. Values are Gregorian, as on native inputs. */
export interface ClockFormat {
  locale: string | undefined;
  parts: { segment?: Segment; text: string }[];
  segments: Segment[];
  /** The words for before and after noon, if the clock has twelve hours. */
  periods?: [string, string];
  /** The segments run from the right, as those of an Arabic date do. */
  rightToLeft: boolean;
}

function periodsOf(locale: string | undefined): [string, string] {
  const format = new Intl.DateTimeFormat(locale, { hour: 'numeric', hourCycle: 'h12' });
  const at = (hour: number): string =>
    format.formatToParts(new Date(2001, 0, 1, hour)).find(({ type }) => type === 'dayPeriod')?.value ?? '';
  return [at(9) || 'AM', at(15) || 'PM'];
}

export function optionsFor(units: Unit[]): Intl.DateTimeFormatOptions {
  const widths = units.map((unit) => [unit, unit === 'minute' || unit === 'second' ? '2-digit' : 'numeric']);
  const fractionalSecondDigits = units.includes('millisecond') ? 3 : undefined;
  return { ...Object.fromEntries(widths), fractionalSecondDigits, calendar: 'gregory' };
}

export function clockFormat(locale: string | undefined, units: Unit[]): ClockFormat {
  const wanted: Segment[] = [...units, 'dayPeriod'];
  const parts = new Intl.DateTimeFormat(locale, { ...optionsFor(units), numberingSystem: 'latn' })
    .formatToParts(new Date(2001, 2, 4, 5, 6, 7))
    .map(({ type, value }) => ({
      segment: wanted.find((segment) => segment === (type === 'fractionalSecond' ? 'millisecond' : type)),
      text: value,
    }));
  // A time runs left to right in every script, so a word that follows it in Arabic or Hebrew stands on its left.
  const last = parts.at(-1);
  if (last?.segment === 'dayPeriod' && /[\u0590-\u08ff]/.test(last.text)) parts.unshift(...parts.splice(-2).reverse());
  const segments = parts.flatMap(({ segment }) => segment ?? []);
  const periods = segments.includes('dayPeriod') ? periodsOf(locale) : undefined;
  return { locale, parts, segments, periods, rightToLeft: parts.some(({ text }) => text.includes('\u200f')) };
}
