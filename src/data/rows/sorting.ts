/** Sorts rows by one value each, with numbers that are held in strings ordered by size. */
import { type Signs, parseNumber, plainDigits, signsOf } from '../../behaviors/forms/numbers.js';
import { type Compare, hasSize, isObject, naturalOrder, textOf } from './items.js';
import { type KeyOf, type Listing, matchPlaces, mergedOrder } from './resorting.js';

export interface Sort {
  key: string;
  direction: 'ascending' | 'descending';
}

/** A list's order, and what it was worked out from. */
export interface Sorted extends Listing {
  /** The items' places, in order. */
  order: number[];
  reading?: Reading;
}

/** Given the last result for the same list, it sorts only the items that have changed since. */
export type Sorter = (items: unknown[], keyOf: KeyOf, last?: Sorted) => Sorted;

/** How a column's values were read as numbers. */
interface Reading {
  sizes: Float64Array;
  /** The decimal sign of its strings. Without one, they are all words. */
  decimal?: string;
  /** The values that settled this. */
  evidence: unknown[];
}

/** A number with perhaps a currency before it, any unit after it, and a minus sign or an accountant's brackets. */
const amountPattern =
  /^(?<before>[(+\-−–]?\s?(?:(?:[A-Z]{0,3}\p{Sc}|[A-Z]{3}\s|%)\s?[-−]?)?)(?<digits>[.,]?\d(?:[\d.,٫٬'’\s]*\d)?(?:[eE][+-]?\d+)?)\D*$/u;

/** The decimal sign, if this number can be read in only one way. */
function decimalShownBy(digits: string): string | undefined {
  const [, whole = '', last, fraction = ''] = /^(.*)([.,])(\d+)$/.exec(digits) ?? [];
  if (!last) return undefined;
  if (whole.includes(last)) return last === '.' ? ',' : '.';
  return fraction.length === 3 && /^[1-9]\d{0,2}$/.test(whole) ? undefined : last;
}

/**
 * The size of each value. Words and what is missing count as infinite. If the column holds something like a version or
 * a date, which starts as a number but is none, then all its strings are words: 1.10 follows 1.9.
 */
function readingOf(values: unknown[], locale: string | undefined): Reading {
  const ownSizes = new Float64Array(values.length).fill(Infinity);
  const amounts: { index: number; digits: string; negative: boolean }[] = [];
  let unreadable: string | undefined;
  values.forEach((value, index) => {
    if (typeof value !== 'string') {
      if (hasSize(value)) ownSizes[index] = Number(value);
    } else if (!unreadable) {
      const text = plainDigits(value).trim();
      const { before = '', digits } = amountPattern.exec(text)?.groups ?? {};
      if (digits) amounts.push({ index, digits, negative: /[(\-−–]/.test(before) });
      else if (/^\d/.test(text)) unreadable = value;
    }
  });
  if (unreadable) return { sizes: ownSizes, evidence: [unreadable] };
  // Data is often written otherwise than the page is, so "1.125" is read as the rest of its column suggests.
  // Where that disagrees with itself the point wins, so that the order of the rows does not matter.
  const witnesses = amounts.filter(({ digits }) => decimalShownBy(digits));
  const witness = witnesses.find(({ digits }) => decimalShownBy(digits) === '.') ?? witnesses[0];
  const decimal = (witness && decimalShownBy(witness.digits)) ?? signsOf(locale).decimal;
  const signs: Signs = { decimal, group: decimal === ',' ? '.' : ',' };
  const evidence = witness ? [values[witness.index]] : [];
  const sizes = ownSizes.slice();
  for (const { index, digits, negative } of amounts) {
    const size = parseNumber(digits, signs);
    if (!size) return { sizes: ownSizes, evidence: [...evidence, values[index]] };
    sizes[index] = negative ? -size : +size;
  }
  return { sizes, decimal, evidence };
}

/** The same, but reads only the values that are new, as long as they leave the old ones their meaning. */
function readingAfter(last: Reading, values: unknown[], places: Int32Array, fresh: number[], locale?: string): Reading {
  const stands = last.evidence.every((value) => values.includes(value));
  const added = stands && readingOf([...last.evidence, ...fresh.map((index) => values[index])], locale);
  if (!added || added.decimal !== last.decimal) return readingOf(values, locale);
  const sizes = new Float64Array(values.length);
  for (let old = 0; old < places.length; old++) {
    const place = places[old] ?? -1;
    if (place >= 0) sizes[place] = last.sizes[old] ?? Infinity;
  }
  fresh.forEach((place, at) => (sizes[place] = added.sizes[last.evidence.length + at] ?? Infinity));
  return { ...added, sizes };
}

/** An object as a plain value, so that a change inside it shows. */
const plain = (value: unknown): unknown => (!isObject(value) ? value : value instanceof Date ? +value : textOf(value));

/** Numbers and dates come first, then words, then what is missing. Ties keep their order, whichever the direction. */
export function sorterByValue(valueOf: (item: unknown) => unknown, sign: 1 | -1, locale: string | undefined): Sorter {
  const natural = naturalOrder(locale);
  return (items, keyOf, last) => {
    const values = items.map((item) => plain(valueOf(item)));
    const { places, fresh } = matchPlaces(last, { items, values }, keyOf);
    const reading = last?.reading
      ? readingAfter(last.reading, values, places, fresh, locale)
      : readingOf(values, locale);
    const { sizes } = reading;
    // Equal sizes may still differ in their units, or in more digits than a number holds.
    const compare = (a: number, b: number): number =>
      sign * ((sizes[a] ?? 0) - (sizes[b] ?? 0) || (values[a] === values[b] ? 0 : natural(values[a], values[b]))) ||
      a - b;
    const order =
      last && reading.decimal === last.reading?.decimal
        ? mergedOrder(last.order, places, fresh, compare)
        : [...values.keys()].sort(compare);
    return { items, values, order, reading };
  };
}

/** Sorts by the caller's comparison of two items. Ties keep their order. */
export function sorterByComparing(compareItems: Compare): Sorter {
  return (items, keyOf, last) => {
    const listing = { items, values: items.slice() };
    const { places, fresh } = matchPlaces(last, listing, keyOf);
    const compare = (a: number, b: number): number => compareItems(items[a], items[b]) || a - b;
    const order = mergedOrder(last?.order ?? [], places, fresh, compare);
    // An item may have been changed in place. Sorting what is already in order takes one pass.
    return { ...listing, order: order.sort(compare) };
  };
}
