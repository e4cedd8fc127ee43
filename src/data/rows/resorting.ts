/** Mends an order after a few changes, in far fewer comparisons than a new sort takes. */

export type KeyOf = (item: unknown) => unknown;

/** Items, and the value that orders each. */
export interface Listing {
  items: unknown[];
  values: unknown[];
}

interface Matching {
  /** The new place of each old value, or -1. Those that remain keep their order. */
  places: Int32Array;
  /** The places whose values are new. */
  fresh: number[];
}

/** Pairs equal values of two versions of a list. Keys serve only to get in step again after an insertion or removal. */
export function matchPlaces(before: Listing | undefined, after: Listing, keyOf: KeyOf): Matching {
  if (!before) return { places: new Int32Array(), fresh: [...after.values.keys()] };
  const { length } = before.values;
  const places = new Int32Array(length).fill(-1);
  const fresh: number[] = [];
  let oldPlaces: Map<unknown, number> | undefined;
  let old = 0;
  for (let place = 0; place < after.values.length; place++) {
    const value = after.values[place];
    let found = old;
    if (before.values[old] !== value) {
      const key = keyOf(after.items[place]);
      if (key !== keyOf(before.items[old])) {
        oldPlaces ??= new Map(before.items.entries().map(([at, item]) => [keyOf(item), at]));
        found = oldPlaces.get(key) ?? -1;
      }
    }
    if (found >= old && found < length && before.values[found] === value) places[found] = place;
    else fresh.push(place);
    old = Math.max(old, found + 1);
  }
  return { places, fresh };
}

/** The old order of what remains, with the fresh places each put where it belongs. */
export function mergedOrder(
  oldOrder: number[],
  places: Int32Array,
  fresh: number[],
  compare: (a: number, b: number) => number,
): number[] {
  const kept = new Int32Array(oldOrder.length);
  let count = 0;
  for (const old of oldOrder) {
    const place = places[old] ?? -1;
    if (place >= 0) kept[count++] = place;
  }
  const order = new Array<number>(count + fresh.length);
  let [taken, filled] = [0, 0];
  const takeUpTo = (end: number): void => {
    while (taken < end) order[filled++] = kept[taken++] ?? 0;
  };
  for (const place of fresh.toSorted(compare)) {
    let [low, high] = [taken, count];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (compare(kept[middle] ?? 0, place) < 0) low = middle + 1;
      else high = middle;
    }
    takeUpTo(low);
    order[filled++] = place;
  }
  takeUpTo(count);
  return order;
}
