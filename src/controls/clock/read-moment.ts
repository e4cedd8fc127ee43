/** Dates and times as people write and paste them. Every word must be understood, since any may change the meaning. */
import { calendarsOf, namedCalendars, namerOf, toGregorian } from './calendars.js';
import { type Moment, dateOf, fullYear, momentOf, toIso, unitsOf } from './moment.js';
import { type WrittenDate, datesOf } from './read-date.js';
import { timeAt } from './read-time.js';
import { Vocabulary, fold } from './vocabulary.js';

export type Fault = 'unreadable' | 'unknownWord' | 'impossible' | 'ambiguous' | 'otherZone';

/** A moment, or why the text gives none. */
export interface Reading extends Moment {
  fault?: Fault;
  unknownWord?: string;
}

interface Parse {
  calendar: string;
  dates: WrittenDate[];
  time?: Moment;
}

const longestText = 200;
/** How far from the present a year can be, and still show which calendar it is in. */
const yearsNearby = 200;

const zonePattern =
  /(?:(?<![\p{L}])(?:utc|gmt)(?!-?\p{L})|(?<=\d:\d\d(?:[.,]\d+)?) ?(?=z$|[+−-]\d\d:?\d\d$)z?)(?:([+−-])(\d\d?)(?::?(\d\d))?)?/u;

/** Undefined if the words are known but make no date or time. */
function parse(text: string, words: Vocabulary, timeOnly: boolean): Parse | string | undefined {
  const tokens = words.tokensOf(text);
  if (typeof tokens === 'string') return tokens;
  const { calendar } = words;
  for (let start = tokens.length; start--;) {
    const found = timeAt(start, tokens, words);
    if (!found) continue;
    const dates = datesOf(found.rest, words);
    if (dates.length || (timeOnly && found.rest.every(({ joins }) => joins)))
      return { calendar, dates, time: found.time };
  }
  const dates = timeOnly ? [] : datesOf(tokens, words);
  return dates.length ? { calendar, dates } : undefined;
}

const isParse = (result: Parse | string | undefined): result is Parse => typeof result === 'object';

function presentYearIn(calendar: string, thisYear: number): number {
  return namerOf(calendar)(Date.UTC(thisYear, 6)).year;
}

/** Of the calendars that a text can be read in, those whose present is near its year: 2545 in Thai is 2002. */
function likeliest(parses: Parse[], thisYear: number): Parse[] {
  if (parses.length < 2 || parses[0]?.dates[0]?.isShort) return parses.slice(0, 1);
  const near = parses.filter(({ calendar, dates }) =>
    dates.every(({ year }) => Math.abs(year - presentYearIn(calendar, thisYear)) < yearsNearby),
  );
  return near.length ? near : parses;
}

/** The days that exist among those that a text can mean. */
function daysOf({ calendar, dates }: Parse, thisYear: number): Moment[] {
  return dates.flatMap((date) => {
    const year = date.isShort ? fullYear(date.year, presentYearIn(calendar, thisYear)) : date.year;
    const day = toGregorian({ ...date, year }, calendar);
    return day && toIso(day, unitsOf('date')) && (date.weekdays?.has(dateOf(day).getDay()) ?? true) ? day : [];
  });
}

/** Whether the user's own clock, or if only the date matters their calendar, shows the same as one at that offset. */
function agreesWithLocal(moment: Moment, zone: RegExpExecArray, dateOnly: boolean): boolean {
  const [, sign = '+', hours = 0, minutes = 0] = zone;
  const local = dateOf({ ...momentOf(new Date()), ...moment });
  const ahead = (sign === '+' ? 1 : -1) * (+hours * 60 + +minutes) + Math.round(local.getTimezoneOffset());
  return dateOnly ? new Date(+local - ahead * 60_000).getDate() === local.getDate() : !ahead;
}

/** What a text says of a date and a time. `only` is true for a time alone, and `'date'` if the time will be dropped. */
export function readMoment(
  written: string,
  locale: string | undefined,
  only: boolean | 'date',
  thisYear: number,
): Reading {
  if (written.length > longestText || !/\p{Nd}|元/u.test(written)) return { fault: 'unreadable' };
  const folded = fold(written)
    .trim()
    .replace(/^(\d{4})(\d\d)(\d\d)$/, '$1-$2-$3')
    // The first year of a Japanese era has a name instead of a number.
    .replace('元年', '1年');
  const zone = zonePattern.exec(folded);
  const text = folded.replace(zonePattern, ' ');
  const parseIn = (language: string | undefined, calendar: string): ReturnType<typeof parse> =>
    parse(text, Vocabulary.of(language, calendar), only === true);

  const results = calendarsOf(locale).map((calendar) => parseIn(locale, calendar));
  let parses = likeliest(results.filter(isParse), thisYear);
  if (!parses.length) {
    if (results.includes(undefined)) return { fault: 'unreadable' };
    // English and other calendars are read too, where a name shows that they are meant.
    for (const language of [locale, 'en', 'en-GB']) {
      const calendars = language === 'en-GB' ? ['gregory'] : ['gregory', ...namedCalendars];
      for (const calendar of calendars) {
        if (parses[0]?.calendar === 'gregory') break;
        const result = parseIn(language, calendar);
        if (isParse(result) && result.dates.every(({ isNamed }) => isNamed)) parses = [...parses, result];
      }
      if (parses.length) break;
    }
  }
  const [first] = parses;
  if (!first) return { fault: 'unknownWord', unknownWord: results.find((result) => typeof result === 'string') };

  const days = parses.flatMap((each) => daysOf(each, thisYear));
  const moment = { ...days[0], ...first.time };
  if ((first.dates.length && !days.length) || (first.time && !toIso(first.time, unitsOf('time', true))))
    return { fault: 'impossible' };
  if (only !== true && new Set(days.map((day) => toIso(day, unitsOf('date')))).size > 1) return { fault: 'ambiguous' };
  return zone && first.time && !agreesWithLocal(moment, zone, only === 'date') ? { fault: 'otherZone' } : moment;
}
