import type { Moment } from './moment.js';
import type { Token, Vocabulary } from './vocabulary.js';

/** "6 in the afternoon" is clear, though `Intl` ends the afternoon earlier. */
const hoursOfGrace = 2;

/** The hour of the day that is meant, or NaN if the period has none such. */
function hourIn(period: Set<number>, hour: number): number {
  if (hour > 12) return period.has(hour) ? hour : NaN;
  const distanceOf = (candidate: number): number => Math.min(...[...period].map((each) => Math.abs(each - candidate)));
  const [early, late] = [distanceOf(hour % 12), distanceOf((hour % 12) + 12)];
  if (early === late || Math.min(early, late) > hoursOfGrace) return NaN;
  return (hour % 12) + (early < late ? 0 : 12);
}

/** Whether a token is a number with a word for hours, as in "17 h". */
export function isHour({ gap }: Token, { afterHour }: Vocabulary): boolean {
  return afterHour.has(/^ ?([\p{L}\p{M}]+)/u.exec(gap)?.[1] ?? '');
}

const isTiedToNext = (token: Token | undefined): boolean => /^\d\d?[.:/]$/.test(`${token?.digits}${token?.gap}`);

/** The time whose hour is the token at `start`, if there is one, and the tokens that are no part of it. */
export function timeAt(start: number, tokens: Token[], words: Vocabulary): { time: Moment; rest: Token[] } | undefined {
  const [previous, hour] = [tokens[start - 1], tokens[start]];
  if (!hour?.digits || hour.digits.length > 2 || isTiedToNext(previous)) return undefined;
  let end = start + 1;
  const takeAfter = (joints: Set<string>): number | undefined => {
    const gap = tokens[end - 1]?.gap ?? '';
    const digits = tokens[end]?.digits ?? '';
    const fits = /\p{L}/u.test(gap) ? /^\d\d?$/ : /^\d\d$/;
    if (gap === '. ' || !joints.has(gap.trim()) || !fits.test(digits)) return undefined;
    end++;
    return +digits;
  };
  const minute = takeAfter(words.afterHour);
  const second = minute === undefined ? undefined : takeAfter(words.afterMinute);
  const fraction = second !== undefined && /^[.,٫]$/.test(tokens[end - 1]?.gap ?? '') && tokens[end]?.digits;
  if (fraction) end++;
  if (isTiedToNext(tokens[end - 1]) && tokens[end]?.digits) return undefined;
  // Before the hour, Welsh "am" is "at", and the Arabic letter for "pm" may be the Christian era.
  const mayLead = !previous?.joins && previous?.era === undefined;
  const period = [tokens[end], mayLead ? previous : undefined].find((token) => token?.hours);
  if (minute === undefined && !period && !isHour(hour, words)) return undefined;
  return {
    time: {
      hour: period?.hours ? hourIn(period.hours, +hour.digits) : +hour.digits,
      minute: minute ?? 0,
      second: second ?? 0,
      ...(fraction && { millisecond: +fraction.padEnd(3, '0').slice(0, 3) }),
    },
    rest: tokens.filter((token, index) => (index < start || index >= end) && token !== period),
  };
}
