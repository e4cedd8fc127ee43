import { plainDigits } from '../../behaviors/forms/numbers.js';
import type { ClockFormat, Segment } from './clock-format.js';
import { type Moment, type Stops, fullYear, limits, momentOf, stepUnit } from './moment.js';
import { fold } from './vocabulary.js';

const separators = /[\s\p{P}\p{Cf}]/gu;

/** What became of a character. A foreign one has no place in that segment. */
export type Outcome = 'taken' | 'complete' | 'foreign';

/** What keys do to one segment of a clock. */
export class SegmentEditor {
  moment: Moment = {};
  /** Which half of the day was chosen while the hour was still empty. */
  #afternoon = false;
  #typed = '';
  #letters = '';

  /** Whether digits have been typed that are not yet a whole number. */
  get typing(): boolean {
    return !!this.#typed;
  }

  get afternoon(): boolean {
    return this.moment.hour === undefined ? this.#afternoon : this.moment.hour >= 12;
  }

  /** The moment as it will be if no more is typed. A year of two digits is one near the present. */
  settled(segment?: Segment): Moment {
    const isShortYear = segment === 'year' && this.#typed && this.#typed.length <= 2;
    return isShortYear ? { ...this.moment, year: fullYear(+this.#typed, new Date().getFullYear()) } : this.moment;
  }

  /** Ends the number or word being typed. */
  finish(segment?: Segment): void {
    this.moment = this.settled(segment);
    this.#typed = this.#letters = '';
  }

  #setAfternoon(afternoon: boolean): void {
    const { hour } = this.moment;
    this.#afternoon = afternoon;
    if (hour !== undefined) this.moment = { ...this.moment, hour: (hour % 12) + (afternoon ? 12 : 0) };
  }

  step(segment: Segment, count: number, stops?: Partial<Stops>): void {
    this.finish();
    if (segment === 'dayPeriod') this.#setAfternoon(!this.afternoon);
    else this.moment = stepUnit(this.moment, segment, count, momentOf(new Date()), stops);
  }

  clear(segment: Segment): void {
    this.finish();
    this.#afternoon = this.afternoon;
    if (segment !== 'dayPeriod') this.moment = { ...this.moment, [segment]: undefined };
  }

  /** The words for both halves of the day may begin alike, as 午前 and 午後 do. */
  #typePeriod(letter: string, periods: string[]): Outcome {
    for (const letters of [this.#letters + letter, letter]) {
      const begins = (word: string): boolean => fold(word).replace(separators, '').startsWith(fold(letters));
      const [am, pm] = ['am', 'pm'].map((word, half) => begins(word) || begins(periods[half] ?? ''));
      if (!am && !pm) continue;
      if (am !== pm) this.#setAfternoon(!am);
      this.#letters = letters;
      return 'taken';
    }
    return 'foreign';
  }

  type(segment: Segment, character: string, { periods }: ClockFormat): Outcome {
    if (character.match(separators)) return this.typing ? 'complete' : 'taken';
    if (segment === 'dayPeriod') return this.#typePeriod(character, periods ?? []);
    const digit = plainDigits(character);
    if (!/^\d$/.test(digit)) return 'foreign';
    const high = limits[segment][1];
    this.#typed = +(this.#typed + digit) > high ? digit : this.#typed + digit;
    const value = +this.#typed;
    // On a twelve-hour clock, 15 can only mean three in the afternoon.
    const twelve = segment === 'hour' && periods && value <= 12;
    if (segment === 'hour' && this.#typed.length === 1) this.#afternoon = this.afternoon;
    this.moment = { ...this.moment, [segment]: twelve ? (value % 12) + (this.#afternoon ? 12 : 0) : value };
    const isFull = this.#typed.length >= String(high).length || (segment !== 'year' && value * 10 > high);
    return isFull ? 'complete' : 'taken';
  }
}
