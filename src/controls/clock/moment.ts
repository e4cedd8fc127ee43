/** A date, a time or both as separate numbers, any of which may still be missing. */

export type Unit = 'year' | 'month' | 'day' | 'hour' | 'minute' | 'second';
export type Moment = Partial<Record<Unit, number>>;
export type ClockType = 'date' | 'time' | 'datetime-local';

export const limits: Record<Unit, [low: number, high: number]> = {
  year: [1, 9999],
  month: [1, 12],
  day: [1, 31],
  hour: [0, 23],
  minute: [0, 59],
  second: [0, 59],
};

export function unitsOf(type: ClockType, seconds: boolean): Unit[] {
  const time: Unit[] = type === 'date' ? [] : seconds ? ['hour', 'minute', 'second'] : ['hour', 'minute'];
  return type === 'time' ? time : ['year', 'month', 'day', ...time];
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

export function momentOf(date: Date): Required<Moment> {
  const [year, month, day] = [date.getFullYear(), date.getMonth() + 1, date.getDate()];
  return { year, month, day, hour: date.getHours(), minute: date.getMinutes(), second: date.getSeconds() };
}

/** Reads a value that a native input has accepted. */
export function fromIso(value: string): Moment {
  const groups =
    /^(?:(?<year>\d+)-(?<month>\d+)-(?<day>\d+))?T?(?:(?<hour>\d+):(?<minute>\d+)(?::(?<second>\d+))?)?/.exec(
      value,
    )?.groups;
  return Object.fromEntries(
    Object.entries(groups ?? {}).flatMap(([unit, digits]) => (digits ? [[unit, +digits]] : [])),
  );
}

/** Empty unless every unit is there and the moment exists. */
export function toIso(moment: Moment, units: Unit[]): string {
  const fits = (unit: Unit): boolean => {
    const value = moment[unit] ?? NaN;
    return value >= limits[unit][0] && value <= (unit === 'day' ? daysIn(moment) : limits[unit][1]);
  };
  if (!units.every(fits)) return '';
  const before = { year: '', month: '-', day: '-', hour: units[0] === 'hour' ? '' : 'T', minute: ':', second: ':' };
  return units.map((unit) => before[unit] + String(moment[unit]).padStart(unit === 'year' ? 4 : 2, '0')).join('');
}

/** Steps one unit round its range. An empty one starts from `now`, and the day is kept within its month. */
export function stepUnit(moment: Moment, unit: Unit, count: number, now: Required<Moment>): Moment {
  const low = limits[unit][0];
  const size = (unit === 'day' ? daysIn(moment) : limits[unit][1]) - low + 1;
  const value = moment[unit];
  const next = {
    ...moment,
    [unit]: value === undefined ? now[unit] : ((((value - low + count) % size) + size) % size) + low,
  };
  if (next.day) next.day = Math.min(next.day, daysIn(next));
  return next;
}
