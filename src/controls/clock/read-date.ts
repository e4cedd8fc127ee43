import type { CalendarDate } from './calendars.js';
import { isHour } from './read-time.js';
import type { Token, Vocabulary } from './vocabulary.js';

export interface WrittenDate extends CalendarDate {
  /** The year has two digits, and leaves its century open. */
  isShort: boolean;
  /** It has a month's name or an era, which shows what language and calendar it is in. */
  isNamed: boolean;
  weekdays?: Set<number>;
}

const unitMarks: Record<string, string> = {
  年: 'year',
  년: 'year',
  月: 'month',
  월: 'month',
  日: 'day',
  号: 'day',
  일: 'day',
};
const markOf = ({ gap }: Token): string | undefined => unitMarks[gap.trim().charAt(0)];
const isLong = ({ digits = '' }: Token): boolean => digits.length > 2;

const yearFirst = ['year', 'month', 'day'];
const dayFirst = ['day', 'month', 'year'];
const monthFirst = ['month', 'day', 'year'];

/** The orders that a date's three tokens may be in. There are several only where the locale does not settle it. */
function ordersOf(tokens: Token[], { layouts }: Vocabulary): string[][] {
  const fits = (order: string[]): boolean =>
    tokens.every((token, index) => {
      const unit = token.digits ? (markOf(token) ?? (isLong(token) ? 'year' : undefined)) : 'month';
      return !unit || unit === order[index];
    });
  const gap = tokens[0]?.gap.trim();
  const isNumeric = tokens.every(({ digits }) => digits);
  const own = layouts.filter((layout) => fits(layout.order) && (layout.isNumeric || !isNumeric));
  const isShort = !tokens.some(isLong);
  const alike = own.filter((layout) => layout.gap === gap && layout.isNumeric === isNumeric);
  const layout = alike.find((each) => each.isShort === isShort) ?? alike[0] ?? own[0];
  // Those who write points write the day before the month.
  const isForeign = isNumeric && gap === '.' && !alike.length && layout?.order[0] === 'month';
  if (!layout || isForeign) return [yearFirst, dayFirst, monthFirst].filter(fits);
  const mayBeIso = isNumeric && gap === '-' && !isShort && fits(yearFirst);
  return mayBeIso ? [yearFirst, layout.order] : [layout.order];
}

/** Each date that these tokens can mean, whether or not there is such a day. */
export function datesOf(tokens: Token[], words: Vocabulary): WrittenDate[] {
  const numbers = tokens.filter(({ digits }) => digits);
  if (numbers.some((number) => isHour(number, words))) return [];
  // In Spanish, "mar" is March and Tuesday.
  const names = numbers.length === 2 ? tokens.filter(({ months }) => months?.size === 1) : [];
  const name = names.find(({ weekdays }) => !weekdays) ?? names.at(-1);
  const fields = tokens.filter((token) => token.digits || token === name);
  const others = tokens.filter((token) => !fields.includes(token));
  const era = others.find((token) => token.era !== undefined);
  const weekday = others.find((token) => token.weekdays && token !== era);
  if (fields.length !== 3 || others.some((token) => token !== era && token !== weekday && !token.joins)) return [];
  // Two digits set off from the rest are as likely an hour or the end of a range: "March 4 at 17".
  const [firstGap, secondGap] = fields.map(({ gap }) => gap.replace(/[., ]/g, ''));
  const mayBeShort = firstGap === secondGap || fields.some((field) => markOf(field) === 'year');
  return ordersOf(fields, words).flatMap((order) => {
    const [year = '', month = '', day = ''] = yearFirst.map((unit) => fields[order.indexOf(unit)]?.digits);
    const isShort = !era && year.length === 2;
    if (!era && (isShort ? !mayBeShort : year.length !== 4)) return [];
    const [monthName] = name?.months ?? [];
    const date = { era: era?.era, year: +year, month: monthName ?? String(+month), day: +day };
    return year.length > 4 ? [] : { ...date, isShort, isNamed: !!(era || name), weekdays: weekday?.weekdays };
  });
}
