/** A date, a time or both as separate numbers, any of which may still be missing. */
import { clamp } from '../../core/geometry.js';

export type Unit = 'year' | 'month' | 'day' | 'hour' | 'minute' | 'second' | 'millisecond';
export type Moment = Partial<Record<Unit, number>>;
export type ClockType = 'date' | 'time' | 'datetime-local';

export const limits: Record<Unit, [low: number, high: number]> = {
  year: [1, 9999],
  month: [1, 12],
  day: [1, 31],
  hour: [0, 23],
  minute: [0, 59],
  second: [0, 59],
  millisecond: [0, 999],
};

export function unitsOf(type: ClockType, seconds = false, milliseconds = false): Unit[] {
  const date: Unit[] = type === 'time' ? [] : ['year', 'month', 'day'];
  if (type === 'date') return date;
  const fine: Unit[] = milliseconds ? ['second', 'millisecond'] : seconds ? ['second'] : [];
  return [...date, 'hour', 'minute', ...fine];
}

/** A missing year counts as a leap year, and a missing month as a long one. */
export function daysIn({ year = 2000, month = 1 }: Moment): number {
  return new Date(Date.UTC(2000 + (year % 400), month, 0)).getUTCDate();
}

/** Two digits mean a year from eighty years back to twenty ahead. */
export function fullYear(twoDigits: number, thisYear: number): number {
  const latest = thisYear + 19;
  return latest - ((latest - twoDigits) % 100);
}

/** In the user's time zone. */
export function dateOf({ year = 2000, month = 1, day = 1, hour = 0, minute = 0 }: Moment): Date {
  const date = new Date(2000, 0, 1, hour, minute);
  // The constructor would take year 50 for 1950.
  date.setFullYear(year, month - 1, day);
  return date;
}

export function momentOf(date: Date): Moment {
  const [year, month, day] = [date.getFullYear(), date.getMonth() + 1, date.getDate()];
  return { year, month, day, hour: date.getHours(), minute: date.getMinutes(), second: date.getSeconds() };
}

/** Reads a value that a native input has accepted. */
export function fromIso(value: string): Moment {
  const groups =
    /^(?:(?<year>\d+)-(?<month>\d+)-(?<day>\d+))?T?(?:(?<hour>\d+):(?<minute>\d+)(?::(?<second>\d+)(?:\.(?<millisecond>\d+))?)?)?/.exec(
      value,
    )?.groups;
  return Object.fromEntries(
    Object.entries(groups ?? {}).flatMap(([unit, digits]) =>
      digits ? [[unit, Number(unit === 'millisecond' ? digits.padEnd(3, '0') : digits)]] : [],
    ),
  );
}

const isoSigns = { year: '', month: '-', day: '-', hour: 'T', minute: ':', second: ':', millisecond: '.' };
const widthOf = (unit: Unit): number => String(limits[unit][1]).length;

/** Empty unless every unit is there and the moment exists. */
export function toIso(moment: Moment, units: Unit[]): string {
  const fits = (unit: Unit): boolean => {
    const value = moment[unit] ?? NaN;
    return value >= limits[unit][0] && value <= (unit === 'day' ? daysIn(moment) : limits[unit][1]);
  };
  if (!units.every(fits)) return '';
  return units
    .map((unit, index) => (index ? isoSigns[unit] : '') + String(moment[unit]).padStart(widthOf(unit), '0'))
    .join('');
}

/** The values that the arrows stop at: from `low` to `high`, and `stride` apart. */
export interface Stops {
  low: number;
  high: number;
  stride: number;
}

/** Steps one unit round its stops. An empty one starts from `now`, and the day is kept within its month. */
export function stepUnit(moment: Moment, unit: Unit, count: number, now: Moment, stops?: Partial<Stops>): Moment {
  const { low = limits[unit][0], high = unit === 'day' ? daysIn(moment) : limits[unit][1], stride = 1 } = stops ?? {};
  const size = Math.floor((high - low) / stride) + 1;
  const value = moment[unit];
  const place = ((value ?? now[unit] ?? low) - low) / stride;
  // A value between two stops, or beyond them, counts as at the one that it is leaving.
  const from = count > 0 ? clamp(Math.floor(place), -1, size - 1) : clamp(Math.ceil(place), 0, size);
  const index = value === undefined ? clamp(from, 0, size - 1) : (((from + count) % size) + size) % size;
  const next = { ...moment, [unit]: low + index * stride };
  if (next.day) next.day = Math.min(next.day, daysIn(next));
  return next;
}
