/** Dates and times as people write and paste them. */
import { plainDigits } from '../../behaviors/forms/numbers.js';
import { clockFormat, periodsOf } from './clock-format.js';
import { type Moment, fullYear } from './moment.js';

const fold = (text: string): string => plainDigits(text).toLowerCase().replace(/[.॰]/g, '');

function monthNamed(text: string, locale: string | undefined): number | undefined {
  const words = fold(text).split(/[^\p{L}\p{M}]+/u);
  for (const language of [locale, 'en']) {
    for (const month of ['long', 'short'] as const) {
      for (const day of ['numeric', undefined] as const) {
        const format = new Intl.DateTimeFormat(language, { month, day, calendar: 'gregory' });
        const nameOf = (index: number): string =>
          format.formatToParts(new Date(2001, index, 15)).find(({ type }) => type === 'month')?.value ?? '';
        const found = Array.from({ length: 12 }, (_, index) => fold(nameOf(index))).findIndex(
          (name) => name && words.includes(name),
        );
        if (found >= 0) return found + 1;
      }
    }
  }
  return undefined;
}

function readDate(text: string, locale: string | undefined, thisYear: number): Moment | undefined {
  const numbers = /^\s*(\d{4})(\d\d)(\d\d)\s*$/.exec(text)?.slice(1) ?? text.match(/\d+/g) ?? [];
  const named = numbers.length === 2 ? monthNamed(text, locale) : undefined;
  if (numbers.length !== (named ? 2 : 3)) return undefined;
  const local = clockFormat(locale, ['year', 'month', 'day']).segments;
  // Four digits can only be a year. At the front, they mean ISO order in every locale.
  const yearFirst = (numbers[0] as string).length > 2;
  const yearLast = (numbers.at(-1) as string).length > 2;
  if (yearLast && !named && local[0] === 'year') return undefined;
  const order = yearFirst ? ['year', 'month', 'day'] : yearLast && named ? ['day', 'year'] : local;
  const units = order.filter((unit) => !named || unit !== 'month');
  const moment: Moment = {
    month: named,
    ...Object.fromEntries(units.map((unit, index) => [unit, Number(numbers[index])])),
  };
  if (!yearFirst && !yearLast) moment.year = fullYear(moment.year as number, thisYear);
  return moment;
}

/** A letter of a script that puts spaces between words. */
const letter = '[^\\P{L}\\p{sc=Han}\\p{sc=Hangul}]';

function readTime(text: string, hour: number, locale: string | undefined): number {
  const has = (word: string): boolean =>
    new RegExp(`(?<!${letter})${fold(word).replace(/\s/g, '\\s?')}(?!${letter})`, 'u').test(fold(text));
  const [am, pm] = periodsOf(locale);
  if (hour > 12) return hour;
  if (has(pm) || has('pm')) return (hour % 12) + 12;
  return has(am) || has('am') ? hour % 12 : hour;
}

/** What a text says of a date and a time. The numbers may still name a moment that does not exist. */
export function readMoment(pasted: string, locale: string | undefined, timeOnly: boolean, thisYear: number): Moment {
  const text = plainDigits(pasted);
  const pattern = timeOnly
    ? /(?<![\d.])(\d\d?) ?[:.h時时] ?(\d\d)(?:[:.分](\d\d))?(?!\d)(?![.]\d{4})|^\s*(\d\d?)\s*[ap]/i
    : /(\d\d?) ?[:時时] ?(\d\d)(?:[:分](\d\d))?(?:\.\d+)?(?:Z|[+-]\d\d:?\d\d)?/;
  const time = pattern.exec(text);
  const date = timeOnly ? undefined : readDate(time ? text.replace(time[0], ' ') : text, locale, thisYear);
  if (!time) return { ...date };
  return {
    ...date,
    hour: readTime(text, Number(time[1] ?? time[4]), locale),
    minute: Number(time[2] ?? 0),
    second: Number(time[3] ?? 0),
  };
}
