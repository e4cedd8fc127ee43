/** Sorts rows by one value each, with numbers that are held in strings ordered by size. */
import { type Signs, parseNumber, plainDigits, signsOf } from '../../behaviors/forms/numbers.js';
import { naturalOrder } from './items.js';

/** Gives a sorted copy. */
export type Sorter = (items: unknown[]) => unknown[];

/** A number with perhaps a currency before it, any unit after it, and a minus sign or an accountant's brackets. */
const amountPattern =
  /^(?<before>[(+\-−–]?\s?(?:(?:[A-Z]{0,3}\p{Sc}|[A-Z]{3}\s|%)\s?[-−]?)?)(?<digits>[.,]?\d(?:[\d.,٫٬'’\s]*\d)?(?:[eE][+-]?\d+)?)(?<unit>\D*)$/u;

/** The prefixes of a size in bytes or octets, each a thousand times the last. */
const bytePrefixes = 'KMGTP';

/** How many bytes a unit such as MB, MiB or Mo is. Any other unit counts as 1. */
function scaleOf(unit: string): number {
  const [, prefix, isBinary] = /^\s*([kKMGTP])(i?)[Bo]$/.exec(unit) ?? [];
  return prefix ? (isBinary ? 1024 : 1000) ** (bytePrefixes.indexOf(prefix.toUpperCase()) + 1) : 1;
}

const hasSize = (value: unknown): boolean =>
  (typeof value === 'number' || typeof value === 'bigint' || value instanceof Date) && !Number.isNaN(Number(value));

/** The decimal sign, if this number can be read in only one way. */
function decimalShownBy(digits: string): string | undefined {
  const [, whole = '', last, fraction = ''] = /^(.*)([.,])(\d+)$/.exec(digits) ?? [];
  if (!last) return undefined;
  if (whole.includes(last)) return last === '.' ? ',' : '.';
  return fraction.length === 3 && /^[1-9]\d{0,2}$/.test(whole) ? undefined : last;
}

/** Data is often written otherwise than the page is, so "1.125" is read as the rest of its column suggests. */
function signsOfColumn(amounts: { digits: string }[], locale: string | undefined): Signs {
  const witness = amounts.find(({ digits }) => decimalShownBy(digits));
  const decimal = witness ? decimalShownBy(witness.digits) : signsOf(locale).decimal;
  return { decimal, group: decimal === ',' ? '.' : ',' };
}

/**
 * The size of each value. Words and what is missing count as infinite. If the column holds something like a version or
 * a date, which starts as a number but is none, then all its strings are words: 1.10 follows 1.9.
 */
function sizesOf(values: unknown[], locale: string | undefined): Float64Array {
  const ownSizes = new Float64Array(values.length).fill(Infinity);
  const amounts: { index: number; digits: string; factor: number }[] = [];
  let readable = true;
  values.forEach((value, index) => {
    if (typeof value !== 'string') {
      if (hasSize(value)) ownSizes[index] = Number(value);
    } else if (readable) {
      const text = plainDigits(value).trim();
      const { before = '', digits, unit = '' } = amountPattern.exec(text)?.groups ?? {};
      const isNegative = /[(\-−–]/.test(before);
      if (digits) amounts.push({ index, digits, factor: (isNegative ? -1 : 1) * scaleOf(unit) });
      else readable = !/^\d/.test(text);
    }
  });
  if (!readable) return ownSizes;
  const signs = signsOfColumn(amounts, locale);
  const sizes = ownSizes.slice();
  for (const { index, digits, factor } of amounts) {
    const size = parseNumber(digits, signs);
    if (!size) return ownSizes;
    sizes[index] = factor * +size;
  }
  return sizes;
}

/** Numbers and dates come first, then words, then what is missing. Ties keep their order, whichever the direction. */
export function sorterByValue(valueOf: (item: unknown) => unknown, sign: 1 | -1, locale: string | undefined): Sorter {
  const natural = naturalOrder(locale);
  return (items) => {
    const values = Array.from(items, valueOf);
    const sizes = sizesOf(values, locale);
    // Equal sizes may still differ in their units, or in more digits than a number holds.
    const compare = (a: number, b: number): number =>
      (sizes[a] ?? 0) - (sizes[b] ?? 0) || (values[a] === values[b] ? 0 : natural(values[a], values[b]));
    return values
      .map((_, index) => index)
      .sort((a, b) => sign * compare(a, b))
      .map((index) => items[index]);
  };
}
