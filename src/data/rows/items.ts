/** Reads the caller's items, which can be anything at all. */
import { isDisabled as isDisabledOption, isOption } from '../../controls/option/options.js';
import { expectThat } from '../../core/errors.js';
import { isElement, isNode } from '../../core/nodes.js';

const mostItems = 5_000_000;

export const isObject = (value: unknown): value is Record<string, unknown> => Object(value) === value;

export function fieldOf(item: unknown, key: string): unknown {
  return item == null ? undefined : (item as Record<string, unknown>)[key];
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
      .filter((entry) => !isObject(entry))
      .map((entry) => textOf(entry))
      .join(', ');
  return value == null || (isObject(value) && typeof value.toString !== 'function') ? '' : String(value);
}

export function labelOf(item: unknown): string {
  return textOf(isObject(item) ? (item.label ?? item.name ?? item.value) : item);
}

/** A row of a list that only parts its options. */
export const isDivider = (item: unknown): boolean => isElement(item) && item.matches('optgroup,hr,aqua-separator');

export const isDisabled = (item: unknown): boolean =>
  isOption(item) ? isDisabledOption(item) : fieldOf(item, 'disabled') === true || isDivider(item);

/** Whether an item has children, or says with `children: true` that they can be loaded. */
export function isBranch(item: unknown): boolean {
  const children = fieldOf(item, 'children');
  return children === true || Array.isArray(children);
}

/** A copy of the caller's array, so that neither side can disturb the other. */
export function checkedItems(items: unknown, where: string): unknown[] {
  if (items == null) return [];
  expectThat(Array.isArray(items), where, 'an array', items);
  if (items.length > mostItems)
    throw new RangeError(`${where} takes at most ${mostItems} items, but got ${items.length}.`);
  return items.slice();
}

export const sameValues = (a: readonly unknown[], b: readonly unknown[]): boolean =>
  a.length === b.length && a.every((value, index) => Object.is(value, b[index]));

const deepestTrait = 3;
const mostTraits = 500;

/** An item and what it holds now, apart from its children. Two such lists differ if it was changed in place. */
export function traitsOf(item: unknown): unknown[] {
  const traits: unknown[] = [item];
  const collect = (value: unknown, depth: number): void => {
    if (value instanceof Date) traits.push(+value);
    if (!isObject(value) || isNode(value) || ArrayBuffer.isView(value) || depth > deepestTrait) return;
    for (const key in value) {
      if (traits.length > mostTraits) return;
      const field = value[key];
      traits.push(field);
      if (key === 'children') traits.push(fieldOf(field, 'length'));
      else collect(field, depth + 1);
    }
  };
  collect(item, 1);
  return traits;
}

export type Compare = (a: unknown, b: unknown) => number;

type Quantity = number | bigint | Date;

export const hasSize = (value: unknown): value is Quantity =>
  (typeof value === 'number' || typeof value === 'bigint' || value instanceof Date) && !Number.isNaN(Number(value));

const isMissing = (value: unknown): boolean => value == null || typeof value === 'number' || value instanceof Date;

/** Orders numbers and dates by size and words by the locale, with "file 2" before "file 10". What is missing goes last. */
export function naturalOrder(locale: string | undefined): Compare {
  const { compare } = new Intl.Collator(locale, { numeric: true });
  return (a, b) => {
    if (hasSize(a)) return hasSize(b) ? Number(a > b) - Number(a < b) : -1;
    if (hasSize(b)) return 1;
    if (isMissing(a) || isMissing(b)) return Number(isMissing(a)) - Number(isMissing(b));
    return compare(textOf(a), textOf(b));
  };
}
