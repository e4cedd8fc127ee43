import { type Stops, type Unit, fromIso, limits } from './moment.js';

const millisecondsIn: Partial<Record<Unit, number>> = { hour: 3_600_000, minute: 60_000, second: 1000, millisecond: 1 };

/** The milliseconds between a native input's valid times. */
export function timeStepOf({ step }: HTMLInputElement): number {
  return +step > 0 ? Math.max(1, Math.round(+step * 1000)) : 60_000;
}

/** Where the arrows stop in one unit, given a native input's `min`, `max` and `step`: with `step="900"`, at quarters. */
export function stopsOf(unit: Unit, input: HTMLInputElement): Partial<Stops> {
  const [min, max] = [fromIso(input.min), fromIso(input.max)];
  const [first, last] = limits[unit];
  // Only the largest unit has the same limits whatever the others are. A time's may run past midnight.
  const isLargest = unit === (input.type === 'time' ? 'hour' : 'year');
  const [low, high] = [min[unit] ?? first, max[unit] ?? last];
  const range = isLargest && low <= high ? { low, high } : undefined;
  const span = last - first + 1;
  const stride = timeStepOf(input) / (millisecondsIn[unit] ?? NaN);
  const keepsPlace = Number.isInteger(stride) && (span % stride === 0 || stride % span === 0);
  if (!keepsPlace || !input.step || input.step === 'any') return { ...range };
  const base = fromIso(input.min || input.defaultValue)[unit] ?? 0;
  return { ...range, low: range && input.min ? base : base % stride, stride };
}
