/** Reads the caller's items, which can be anything at all. */
import { expectThat } from '../../core/errors.js';

const mostItems = 5_000_000;

export function fieldOf(item: unknown, key: string): unknown {
  return (item as Record<string, unknown> | null | undefined)?.[key];
}

/** What tells an item apart: its `field`, which is `id` unless named, or else the item itself. */
export function keyOf(item: unknown, field: string): unknown {
  return fieldOf(item, field || 'id') ?? item;
}

export function textOf(value: unknown, locale?: string): string {
  if (value instanceof Date)
    return Number.isNaN(+value) ? '' : value.toLocaleString(locale, { dateStyle: 'short', timeStyle: 'short' });
  if (Array.isArray(value))
    return value
      .filter((entry) => Object(entry) !== entry)
      .map((entry) => textOf(entry))
      .join(', ');
  return value == null || (Object(value) === value && typeof (value as object).toString !== 'function')
    ? ''
    : String(value);
}

export function labelOf(item: unknown): string {
  return textOf(
    Object(item) === item ? (fieldOf(item, 'label') ?? fieldOf(item, 'name') ?? fieldOf(item, 'value')) : item,
  );
}

export const isOption = (item: unknown): item is Element => fieldOf(item, 'localName') === 'aqua-option';

export const isDisabled = (item: unknown): boolean => fieldOf(item, 'disabled') === true;

/** Whether an item has children, or says with `children: true` that they can be loaded. */
export function isBranch(item: unknown): boolean {
  const children = fieldOf(item, 'children');
  return children === true || Array.isArray(children);
}

/** A copy of the caller's array, so that neither side can disturb the other. */
export function checkedItems(items: unknown, where: string): unknown[] {
  expectThat(items == null || Array.isArray(items), where, 'an array', items);
  const list = (items ?? []) as unknown[];
  if (list.length > mostItems)
    throw new RangeError(`${where} takes at most ${mostItems} items, but got ${list.length}.`);
  return list.slice();
}

export type Compare = (a: unknown, b: unknown) => number;

/** Orders numbers and dates by size and words by the locale, with "file 2" before "file 10". What is missing goes last. */
export function naturalOrder(locale: string | undefined): Compare {
  const { compare } = new Intl.Collator(locale, { numeric: true });
  const rank = (value: unknown): number =>
    value == null
      ? 2
      : typeof value === 'number' || typeof value === 'bigint' || value instanceof Date
        ? Number.isNaN(Number(value))
          ? 2
          : 0
        : 1;
  return (a, b) => {
    const kind = rank(a);
    return (
      kind - rank(b) ||
      (kind === 1
        ? compare(textOf(a), textOf(b))
        : kind
          ? 0
          : +((a as number) > (b as number)) - +((a as number) < (b as number)))
    );
  };
}
