import { plainDigits } from '../../behaviors/forms/numbers.js';
import type { ClockFormat, Segment } from './clock-format.js';
import { type Moment, fullYear, limits, momentOf, stepUnit } from './moment.js';

/** What keys do to one segment of a clock. */
export class SegmentEditor {
  moment: Moment = {};
  /** Which half of the day was chosen while the hour was still empty. */
  #afternoon = false;
  #typed = '';

  /** Whether digits have been typed that are not yet a whole number. */
  get typing(): boolean {
    return !!this.#typed;
  }

  get afternoon(): boolean {
    return this.moment.hour === undefined ? this.#afternoon : this.moment.hour >= 12;
  }

  /** Ends the number being typed. A year of two digits is one near the present. */
  finish(segment?: Segment): void {
    if (segment === 'year' && this.#typed && this.#typed.length <= 2)
      this.moment = { ...this.moment, year: fullYear(+this.#typed, new Date().getFullYear()) };
    this.#typed = '';
  }

  #setAfternoon(afternoon: boolean): void {
    const { hour } = this.moment;
    this.#afternoon = afternoon;
    if (hour !== undefined) this.moment = { ...this.moment, hour: (hour % 12) + (afternoon ? 12 : 0) };
  }

  step(segment: Segment, count: number): void {
    this.finish();
    if (segment === 'dayPeriod') this.#setAfternoon(!this.afternoon);
    else this.moment = stepUnit(this.moment, segment, count, momentOf(new Date()));
  }

  clear(segment: Segment): void {
    this.finish();
    this.#afternoon = this.afternoon;
    if (segment !== 'dayPeriod') this.moment = { ...this.moment, [segment]: undefined };
  }

  /** Takes one character, and says whether the segment is now complete. */
  type(segment: Segment, character: string, { periods }: ClockFormat): boolean {
    if (segment === 'dayPeriod') {
      const [am, pm] = (periods ?? []).map(
        (word, half) => word.toLowerCase()[0] === character.toLowerCase() || 'ap'[half] === character.toLowerCase(),
      );
      if (am !== pm) this.#setAfternoon(!!pm);
      return false;
    }
    const digit = plainDigits(character);
    if (!/^\d$/.test(digit)) return this.typing && /[\s\p{P}]/u.test(character);
    const high = limits[segment][1];
    this.#typed = +(this.#typed + digit) > high ? digit : this.#typed + digit;
    const value = +this.#typed;
    // On a twelve-hour clock, 15 can only mean three in the afternoon.
    const twelve = segment === 'hour' && periods && value <= 12;
    if (segment === 'hour' && this.#typed.length === 1) this.#afternoon = this.afternoon;
    this.moment = { ...this.moment, [segment]: twelve ? (value % 12) + (this.#afternoon ? 12 : 0) : value };
    return this.#typed.length >= String(high).length || (segment !== 'year' && value * 10 > high);
  }
}
