import type { Segment } from './clock-format.js';
import { type Moment, type Unit, toIso } from './moment.js';
import type { Reading } from './read-moment.js';

/**
 * What has been typed without a break. Segments take it digit by digit, which would make April of "March 4" and 2001 of
 * "2021-03-04". So it is also read as a whole, and goes on as free text once the segments cannot follow it.
 */
export class TypedText {
  text = '';
  isFree = false;
  readonly start: Segment;
  readonly before: Moment;

  constructor(start: Segment, before: Moment) {
    this.start = start;
    this.before = before;
  }

  /** Whether the segments have made something of the text that it does not say. */
  isMisread(reading: Reading, segments: Moment, units: Unit[]): boolean {
    if (reading.fault) return reading.fault === 'impossible' && !!toIso(segments, units);
    // A time typed without its half of the day stays in the half that shows.
    const cycleOf = (unit: Unit): number => (unit === 'hour' ? 12 : Infinity);
    const isSecondsUntyped = (unit: Unit): boolean => unit === 'second' && !reading.second;
    return units.some((unit) => {
      const value = reading[unit];
      return value !== undefined && !isSecondsUntyped(unit) && (value - (segments[unit] ?? NaN)) % cycleOf(unit) !== 0;
    });
  }
}
