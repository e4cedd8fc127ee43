/** The words that a language uses in dates and times, learnt from what `Intl` prints. */
import { plainDigits } from '../../behaviors/forms/numbers.js';
import { namerOf } from './calendars.js';

/** What a word can mean. One that means none of these only joins the others, as "at" does. */
export interface Meaning {
  months?: Set<string>;
  weekdays?: Set<number>;
  /** The hours of a day period, such as "pm" or "at night". */
  hours?: Set<number>;
  /** A day in the era, as a time. */
  era?: number;
  /** It also joins others, wherever it stands. */
  joins?: boolean;
  /** It joins others only when it follows a number, as in "4th". */
  isSuffix?: boolean;
}

/** A number or a word with a meaning, and whatever lies between it and the next. */
export interface Token extends Meaning {
  digits?: string;
  gap: string;
}

const suffixes = ['st', 'nd', 'rd', 'th', 'er', 'º', 't', 'h', ...'年月日号時时点點分秒년월일시분초'];
/** What stands between a date and its time, folded. Some browsers print only a comma there. */
const wordsForAt: Record<string, string[]> = {
  de: ['um'],
  en: ['at'],
  es: ['a las', 'a la'],
  fr: ['a'],
  it: ['alle'],
  nl: ['om'],
  pt: ['as'],
};
const firstHalf = Array.from({ length: 12 }, (_, hour) => hour);
const secondHalf = firstHalf.map((hour) => hour + 12);
const commonPeriods = { 'a.m.': firstHalf, a: firstHalf, 'p.m.': secondHalf, p: secondHalf, noon: [12], midnight: [0] };

/** Every hour, every weekday, and every month of two years, of which one has the Hebrew leap month. */
const sampleDays = Array.from({ length: 29 }, (_, index) => Date.UTC(2023, 0, 1 + index * 26, index % 24));
/** Japan's eras before the present one. */
const sampleEras = [1900, 1920, 1960, 2000].map((year) => Date.UTC(year, 0, 1));
const sampleHours = [...firstHalf, ...secondHalf].map((hour) => Date.UTC(2023, 0, 1, hour, hour === 12 ? 0 : 30));

const numericDate = { year: 'numeric', month: 'numeric', day: 'numeric' } as const;
const lengths = ['short', 'long'] as const;
const dateFormats: Intl.DateTimeFormatOptions[] = [
  numericDate,
  { ...numericDate, era: 'narrow' },
  ...(['short', 'medium', 'long', 'full'] as const).map((dateStyle) => ({ dateStyle, timeStyle: 'medium' as const })),
  ...lengths.flatMap((length) => [
    { ...numericDate, month: length, weekday: length },
    { ...numericDate, month: length, era: length },
    { month: length },
  ]),
];
const timeFormats: Intl.DateTimeFormatOptions[] = [
  { timeStyle: 'short' },
  { timeStyle: 'full' },
  { hour: 'numeric', hourCycle: 'h23' },
  { hour: 'numeric', minute: 'numeric', hourCycle: 'h12' },
  ...lengths.map((dayPeriod) => ({ hour: 'numeric', hourCycle: 'h12', dayPeriod }) as const),
];

/** Lower case, plain digits and spaces, and no accents. */
export function fold(text: string): string {
  return plainDigits(text)
    .toLowerCase()
    .normalize('NFD')
    .replace(/[\u0300-\u036f]/g, '')
    .normalize()
    .replace(/\s+/g, ' ');
}

/** Abbreviations are written with and without their points. */
const keyOf = (word: string): string => word.replace(/[.॰ ]/g, '');

/** A letter of a script that puts spaces between words. */
const spacedLetter = '(?![\\p{scx=Han}\\p{scx=Hira}\\p{sc=Hang}\\p{sc=Thai}\\p{sc=Laoo}\\p{sc=Khmr}])[\\p{L}\\p{M}]';
const endsInSpacedLetter = new RegExp(`${spacedLetter}$`, 'u');

function patternOf(word: string): string {
  const stem = word.replace(/[.॰ ]+$/, '');
  const end = /\d$/.test(stem) ? '(?!\\d)' : endsInSpacedLetter.test(stem) ? `(?!${spacedLetter})` : '';
  return stem.replace(/[$()*+?[\\\]^{|}]/g, '\\$&').replace(/[.॰ ]+/g, '[.॰ ]*') + end;
}

export class Vocabulary {
  static readonly #known = new Map<string, Vocabulary>();

  static of(locale: string | undefined, calendar: string): Vocabulary {
    const key = `${locale} ${calendar}`;
    const vocabulary = this.#known.get(key) ?? new Vocabulary(locale, calendar);
    this.#known.set(key, vocabulary);
    return vocabulary;
  }

  /** The order of the units in each way of writing a date, with what follows the first of them. */
  readonly layouts: { order: string[]; gap: string; isNumeric: boolean; isShort: boolean }[] = [];
  readonly afterHour = new Set([':', '.', 'h', ...'時时点點시']);
  readonly afterMinute = new Set([':', ...'分분']);
  readonly calendar: string;
  readonly #meanings = new Map<string, Meaning>();
  readonly #spellings = new Set<string>();
  readonly #pattern: RegExp;

  private constructor(locale: string | undefined, calendar: string) {
    this.calendar = calendar;
    const nameOf = namerOf(calendar);
    const learn = (options: Intl.DateTimeFormatOptions, times: number[]): void => {
      const format = new Intl.DateTimeFormat(locale, { ...options, calendar, timeZone: 'UTC' });
      for (const time of times) this.#learnWords(format.formatToParts(time), time, () => nameOf(time).month);
      this.#learnLayout(format.formatToParts(0));
    };
    for (const options of dateFormats) learn(options, [...sampleEras, ...sampleDays]);
    for (const options of timeFormats) learn(options, sampleHours);
    for (const word of suffixes) this.#entry(word).isSuffix = true;
    const { language } = new Intl.Locale(new Intl.DateTimeFormat(locale).resolvedOptions().locale);
    for (const word of ['of', 'the', 'on', ...(wordsForAt[language] ?? [])]) this.#entry(word).joins = true;
    for (const [word, hours] of Object.entries(commonPeriods)) this.#entry(word).hours ??= new Set(hours);
    for (const name of localZoneNames(locale)) this.#entry(name).joins = true;
    const longestFirst = [...this.#spellings].sort((a, b) => keyOf(b).length - keyOf(a).length);
    this.#pattern = new RegExp(`(${longestFirst.map(patternOf).join('|')})|(\\d+)|([\\p{P} ])|[\\p{L}\\p{M}]+|.`, 'gu');
  }

  #entry(word: string): Meaning {
    const key = keyOf(word);
    const meaning = this.#meanings.get(key) ?? {};
    this.#meanings.set(key, meaning);
    this.#spellings.add(word);
    return meaning;
  }

  #learnWords(parts: Intl.DateTimeFormatPart[], time: number, month: () => string): void {
    const literalAt = (index: number): string => (parts[index]?.type === 'literal' ? fold(parts[index].value) : '');
    parts.forEach(({ type, value }, index) => {
      const word = fold(value).trim();
      if (!/\p{L}/u.test(word)) return;
      if (type === 'literal') {
        for (const joiner of word.match(/[\p{L}\p{M}]+/gu) ?? []) this.#entry(joiner).joins = true;
        return;
      }
      // Hebrew puts a letter straight before the month, and Basque an ending after it.
      const before = /[\p{L}\p{M}]*$/u.exec(literalAt(index - 1))?.[0];
      const after = /^[\p{L}\p{M}]*/u.exec(literalAt(index + 1))?.[0];
      for (const spelling of [word, `${before}${word}${after}`]) {
        if (type === 'month') (this.#entry(spelling).months ??= new Set()).add(month());
        if (type === 'weekday') (this.#entry(spelling).weekdays ??= new Set()).add(new Date(time).getUTCDay());
        if (type === 'dayPeriod') (this.#entry(spelling).hours ??= new Set()).add(new Date(time).getUTCHours());
        if (type === 'era') this.#entry(spelling).era = time;
      }
    });
  }

  #learnLayout(parts: Intl.DateTimeFormatPart[]): void {
    const after = (unit: string | undefined): string => {
      const next = parts[parts.findIndex(({ type }) => type === unit) + 1];
      return next?.type === 'literal' ? fold(next.value).trim() : '';
    };
    const has = (unit: string): boolean => parts.some(({ type }) => type === unit);
    if (has('hour') && after('hour')) this.afterHour.add(after('hour'));
    if (has('second')) this.afterMinute.add(after('minute'));
    const date = parts.filter(({ type }) => type === 'year' || type === 'month' || type === 'day');
    const order = date.map(({ type }) => type);
    const isNumeric = date.every(({ value }) => /^\p{Nd}+$/u.test(value));
    const isShort = date.every(({ value }) => value.length < 3);
    if (order.length === 3) this.layouts.push({ order, gap: after(order[0]), isNumeric, isShort });
  }

  /** The tokens of a folded text, or the first word in it that is not known. */
  tokensOf(text: string): Token[] | string {
    const tokens: Token[] = [];
    for (const [whole, word, digits, punctuation] of text.matchAll(this.#pattern)) {
      const last = tokens.at(-1);
      const meaning = (word && this.#meanings.get(keyOf(word))) || {};
      const hasSense = meaning.months || meaning.weekdays || meaning.hours || meaning.era !== undefined;
      // 月 straight after a number is "month", and elsewhere "Monday".
      const isSuffix = meaning.isSuffix && last?.digits && (!last.gap || (last.gap === ' ' && !hasSense));
      if (digits) tokens.push({ digits, gap: '' });
      else if (hasSense && !isSuffix) tokens.push({ ...meaning, gap: '' });
      else if (!isSuffix && !meaning.joins && !punctuation) return whole;
      else if (last) last.gap += whole;
    }
    return tokens;
  }
}

/** What the user's own time zone is called, in winter and in summer. */
function localZoneNames(locale: string | undefined): string[] {
  return lengths.flatMap((timeZoneName) => {
    const format = new Intl.DateTimeFormat(locale, { timeZoneName });
    const parts = [0, 6].flatMap((month) => format.formatToParts(Date.UTC(2023, month)));
    return parts.filter(({ type }) => type === 'timeZoneName').map(({ value }) => fold(value));
  });
}
